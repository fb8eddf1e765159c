package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.numerics.branch.Diagram;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.Neighbourhood;
import org.sisnet.theory.general.internal.equations.Stars;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Setting;

/**
 * The equations of one theory at every value of a parameter. They all have the same unknowns, which are chosen at a typical
 * value. One thread uses an instance.
 */
final class ModelBranches implements DoubleFunction<Flow> {
    /** The largest finite rewiring rate, as a multiple of the typical rate per edge. */
    private static final double FASTEST_REWIRING = 1e7;

    private final Neighbourhood asked;
    private final DoubleFunction<Setting> settings;
    private final double typical;
    private final int level;
    private final Stars.Catalogue catalogue = new Stars.Catalogue();
    private final Neighbourhood neighbourhood;
    private final DegreeSum sum;
    private final long bytes;

    /** @param level of the sum over degrees */
    ModelBranches(Neighbourhood asked, DoubleFunction<Setting> settings, double typical, int level) {
        this.asked = asked;
        this.settings = settings;
        this.typical = typical;
        this.level = level;
        ModelProblem problem = new ModelProblem(asked, settings.apply(typical), new int[0], catalogue);
        neighbourhood = problem.neighbourhood();
        // The master equations reach only moderate degrees here, so one whole sum costs less than two partial ones.
        int fine = level;
        while (neighbourhood == Neighbourhood.ALL && !problem.sum(fine).isWhole()) {
            fine++;
        }
        sum = Invasion.withoutUnderflow(problem.sumAtRest(fine));
        bytes = SizeLimits.checkBranches(neighbourhood, problem.model().states().size(), sum);
    }

    /** About how much memory the branches take. */
    long bytes() {
        return bytes;
    }

    @Override
    public Flow apply(double parameter) {
        return new ModelBranchFlow(
                equations(settings.apply(parameter)),
                sum.isWhole()
                        ? Optional.empty()
                        : Optional.of(() -> new ModelBranches(asked, settings, typical, level + 1).apply(parameter)));
    }

    private ModelEquations equations(Setting setting) {
        ModelEquations equations = new ModelEquations(
                        new ModelEquations.Frame(neighbourhood, setting.omega(), sum, catalogue),
                        setting.model(),
                        setting.start().fractions())
                .solvedDirectly();
        if (equations.isRewired() && setting.omega() > FASTEST_REWIRING * equations.typicalRate()) {
            throw new InputException("omega = " + setting.omega()
                    + " is millions of times the model's rates, so that rounding would hide them; use omega inf");
        }
        return equations;
    }

    /**
     * Refuses a model whose rest states form a continuum, and otherwise gives the notes on its setting. The mean field is
     * examined, because it is quick and the continuum comes from the model.
     */
    static List<String> check(Setting setting) {
        ModelEquations equations = new ModelBranches(Neighbourhood.NONE, _ -> setting, 0, 0).equations(setting);
        StateGraph graph = equations.graph();
        if (canEndInMixtures(graph) || Diagram.hasNeutralMode(new ModelBranchFlow(equations, Optional.empty()))) {
            throw new InputException("the rest states of this model are not isolated: where it ends depends on how it"
                    + " starts, as in SIR or the voter model. Use stationary, which gives the state that is reached from"
                    + " a start");
        }
        int[] types = graph.types();
        double[] start = setting.start().fractions();
        return IntStream.range(0, types.length)
                .filter(a -> types[a] == a)
                .filter(a -> IntStream.range(0, types.length).noneMatch(b -> types[b] == a && start[b] > 0))
                .mapToObj(setting.model().states()::get)
                .map(name -> "no node has the type of " + name + ". Give each type of node its share, as in --start "
                        + name + "=0.5")
                .toList();
    }

    /**
     * Whether two states of one type can lie side by side for ever. They can if nothing happens among them, or if nothing
     * happens within either and one never leads back to the other.
     */
    private static boolean canEndInMixtures(StateGraph graph) {
        int[] types = graph.types();
        int[] still = IntStream.range(0, types.length)
                .filter(a -> !graph.allowsChange(1 << a))
                .toArray();
        return Arrays.stream(still)
                .anyMatch(a -> Arrays.stream(still)
                        .filter(b -> b != a && types[b] == types[a])
                        .anyMatch(b -> !graph.allowsChange(1 << a | 1 << b) || !graph.leads(1 << b, -1, -1)));
    }
}
