package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.RateShape;
import org.sisnet.theory.general.internal.equations.ScaledFlow;
import org.sisnet.theory.general.internal.equations.Stars;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Wanted;

/** One theory of one model on one network. It makes the equations at each level of the sum over degrees. */
final class ModelProblem {
    private static final double NEGLIGIBLE_CLASS = 1e-50;

    private final Neighbourhood neighbourhood;
    private final ContagionModel model;
    private final double omega;
    private final int[] riders;
    private final Stars.Catalogue catalogue;
    private final DegreeSums sums;

    /** @param riders the degrees whose own fractions are wanted */
    ModelProblem(Neighbourhood asked, Setting setting, int[] riders, Stars.Catalogue catalogue) {
        this.model = setting.model();
        this.omega = setting.omega();
        this.neighbourhood = needed(asked, model, omega);
        this.riders = riders;
        this.catalogue = catalogue;
        SizeLimits.bytes(neighbourhood, model, setting.network().degrees());
        sums = new DegreeSums(setting.network(), model);
    }

    /**
     * The least that must be followed of the neighbours to get a theory's fractions. On an annealed network all theories
     * are HMF. The master equations are RNA if the neighbours of the one state that reads them stay independent: no node
     * enters that state, and its rates are linear.
     */
    static Neighbourhood needed(Neighbourhood asked, ContagionModel model, double omega) {
        if (Double.isInfinite(omega)) {
            return Neighbourhood.NONE;
        }
        List<Transition> transitions = RateShape.activeTransitions(model);
        int[] readers = readers(model);
        boolean independent = transitions.stream().allMatch(one -> one.rate().isLinear())
                && (readers.length == 0
                        || (readers.length == 1 && transitions.stream().noneMatch(one -> one.to() == readers[0])));
        return asked == Neighbourhood.ALL && independent ? Neighbourhood.ONE : asked;
    }

    /** The states that have a rate which may depend on the neighbours. */
    static int[] readers(ContagionModel model) {
        return RateShape.activeTransitions(model).stream()
                .filter(one ->
                        RateShape.readsNeighbours(one.rate(), model.states().size()))
                .mapToInt(Transition::from)
                .distinct()
                .toArray();
    }

    Neighbourhood neighbourhood() {
        return neighbourhood;
    }

    ContagionModel model() {
        return model;
    }

    DegreeSum sum(int level) {
        return sums.atLevel(level, riders);
    }

    /**
     * The sum for a state at rest or a threshold. In the master equations a hub stays infected for a time that grows
     * exponentially with its degree, but never for good. So the very rarest classes cannot matter in the end, and they are
     * left out because nobody could wait for them.
     */
    DegreeSum sumAtRest(int level) {
        DegreeSum sum = sum(level);
        double[] weights = sum.weights();
        double least = NEGLIGIBLE_CLASS
                * IntStream.range(0, weights.length)
                        .mapToDouble(d -> weights[d] * sum.degrees()[d])
                        .sum();
        int[] kept = IntStream.range(0, weights.length)
                .filter(d -> neighbourhood != Neighbourhood.ALL
                        || weights[d] >= least
                        || Arrays.stream(riders).anyMatch(k -> k == sum.degrees()[d]))
                .toArray();
        return new DegreeSum(
                Arrays.stream(kept).map(d -> sum.degrees()[d]).toArray(),
                Arrays.stream(kept).mapToDouble(d -> weights[d]).toArray(),
                sum.isWhole());
    }

    ModelEquations equations(DegreeSum sum, double[] start) {
        SizeLimits.checkSum(neighbourhood, start.length, sum);
        return new ModelEquations(new ModelEquations.Frame(neighbourhood, omega, sum, catalogue), model, start);
    }

    /** The flow at a level, which knows the finer ones. */
    Flow flow(int level, double[] start, Wanted wanted) {
        DegreeSum sum = sum(level);
        return new ScaledFlow(
                equations(sum, start),
                wanted,
                sum.isWhole() ? Optional.empty() : Optional.of(() -> flow(level + 1, start, wanted)));
    }
}
