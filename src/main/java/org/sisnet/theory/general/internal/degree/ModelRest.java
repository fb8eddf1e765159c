package org.sisnet.theory.general.internal.degree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.ode.StiffSystem;
import org.sisnet.numerics.steady.RestProblem;
import org.sisnet.theory.general.internal.equations.ConservedSums;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.ScaledFlow;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The search for the state at which a model's equations come to rest. The equations are not smooth where a state is empty,
 * so the eigenvalues are taken among the occupied states alone, and an {@link Invasion} decides whether an empty one grows.
 */
final class ModelRest implements RestProblem {
    /**
     * A state whose classes are all below this share of the start's smallest is lost in the floor of Newton's method. It is
     * compared and reported as 0.
     */
    private static final double UNRESOLVED = 1e-15;

    /** Most paths are rough ones. The flow needs their tolerance only to choose its integrator. */
    private static final double ROUGH_TOLERANCE = 1e-3;

    /** The errors of a fraction below this are no longer controlled. */
    private static final double UNDERFLOW = 1e-280;

    /** A class has stopped declining if it keeps this share of its fraction from one look to the next. */
    private static final double KEPT = 0.999;

    private final ModelEquations equations;
    private final ModelEquations invaded;
    private final ScaledFlow path;
    private final StateGraph graph;
    private final double[] start;

    /** For each state whose total had underflowed at the last look, its largest class then; ∞ for the others. */
    private final double[] lastHidden;

    ModelRest(ModelEquations equations) {
        this(equations, equations);
    }

    /** @param invaded the same equations, {@linkplain Invasion#withoutUnderflow without underflow} in their weights */
    ModelRest(ModelEquations equations, ModelEquations invaded) {
        this.equations = equations;
        this.invaded = invaded;
        path = new ScaledFlow(equations, Wanted.AVERAGES.withTolerance(ROUGH_TOLERANCE), Optional.empty());
        graph = equations.graph();
        start = equations.startingFractions();
        lastHidden = new double[start.length];
        Arrays.fill(lastHidden, Double.POSITIVE_INFINITY);
    }

    @Override
    public ModelEquations equations() {
        return equations;
    }

    @Override
    public StiffSystem path() {
        return path;
    }

    @Override
    public double[] plain(double[] onPath) {
        return path.plain(onPath);
    }

    @Override
    public double[] summary(double[] state) {
        return equations.fractions(resolved(state));
    }

    /** A copy of a state, without the nodes of the states that are too rare to be resolved. */
    double[] resolved(double[] state) {
        int kept = above(state, UNRESOLVED);
        double[] resolved = new double[state.length];
        for (int i = 0; i < resolved.length; i++) {
            resolved[i] = StateGraph.has(kept, i % start.length) ? state[i] : 0;
        }
        return resolved;
    }

    /** The states of which some class holds at least this share of the start's smallest. */
    private int above(double[] state, double share) {
        double[] largest = equations.largestFractions(state);
        return graph.where(a -> largest[a] >= share * equations.leastAtStart());
    }

    /** A state has died out if it is negligible in every class, and the remaining states cannot give rise to it. */
    @Override
    public List<double[]> guesses(double[] state) {
        checkUnderflow(state);
        int possible = graph.reachedFrom(StateGraph.occupied(start));
        int dead = possible & ~graph.reachedFrom(above(state, DIED_OUT));
        if (dead == 0) {
            return List.of(state);
        }
        double[] cleared = new double[state.length];
        Arrays.setAll(cleared, i -> (equations.touched(i) & dead) == 0 ? state[i] : 0);
        new ConservedSums(equations).restore(cleared, state);
        // Once no node can change, only rewiring is left, and its end is known however slow it is.
        double[] guess =
                equations.isRewired() && !graph.allowsChange(possible & ~dead) ? equations.rewired(cleared) : cleared;
        return graph.reachedFrom(above(state, UNRESOLVED)) == possible ? List.of(guess, state) : List.of(guess);
    }

    /**
     * Fails if hubs keep a state alive although they are so rare that its fraction in the whole network underflows. The
     * path would never close in on such a state.
     */
    private void checkUnderflow(double[] state) {
        double[] totals = equations.fractions(state);
        double[] largest = equations.largestFractions(state);
        int hidden = above(state, DIED_OUT) & graph.where(a -> totals[a] < UNDERFLOW);
        if ((hidden & graph.where(a -> largest[a] >= KEPT * lastHidden[a])) != 0) {
            throw new ConvergenceException("a state survives only around degrees so rare that its fraction is below"
                    + " 1e-280, which cannot be followed; lower --kmax to leave those degrees out");
        }
        Arrays.setAll(lastHidden, a -> StateGraph.has(hidden, a) ? largest[a] : Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean isDisturbed(double value, double magnitude) {
        return value > DIED_OUT * magnitude;
    }

    @Override
    public boolean revives(double[] rest) {
        return Invasion.isGrowth(fastestInvasion(rest, graph.reachedFrom(StateGraph.occupied(start))), equations);
    }

    /** The largest rate at which any of some states would grow, if it is absent from a rest point; −∞ if none can. */
    double fastestInvasion(double[] rest, int candidates) {
        int present = graph.reachedFrom(StateGraph.occupied(equations.largestFractions(rest)));
        return IntStream.range(0, start.length)
                .filter(a -> StateGraph.has(candidates & ~present, a) && graph.spreads(a, present))
                .mapToDouble(a -> new Invasion(invaded, rest, a).growthRate())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
