package org.sisnet.theory.general.internal.degree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.numerics.branch.BranchSystem;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.theory.general.internal.equations.ConservedSums;
import org.sisnet.theory.general.internal.equations.EdgeBalance;
import org.sisnet.theory.general.internal.equations.ModelEquations;
import org.sisnet.theory.general.internal.equations.StateFractions;
import org.sisnet.theory.general.internal.equations.StateGraph;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;

/**
 * A model's equations in the form that following their equilibria needs. The populations are the model's states. Of the
 * equations' start, only the share of each type of node matters.
 */
final class ModelBranchFlow implements Flow, BranchSystem {
    /** Rounding moves an eigenvalue by about a thousandth of this share of the typical rate. */
    private static final double RESOLUTION = 1e-12;

    /** Rewiring conserves each state's nodes, and adds only this share of its rate. */
    private static final double REWIRING_RESOLUTION = 1e-14;

    /** A start has this share of a type's nodes in one state, and the rest in the states that they can reach. */
    private static final double NEARLY_ALL = 0.99;

    /** The largest unknown of an invader's seed. A bifurcation between a threshold and this size is missed. */
    private static final double SEED = 1e-6;

    /** Smaller fractions are reported as 0, because the rarest classes have been given more weight than they have. */
    private static final double NEGLIGIBLE = 1e-130;

    /** A cleared state gets this share of a random one, so that no class is left empty. */
    private static final double TRACE = 1e-30;

    private final ModelEquations equations;
    private final StateGraph graph;
    private final Optional<Supplier<Flow>> finer;
    private @Nullable ConservedSums conserved;
    private double[] mixed = {};

    ModelBranchFlow(ModelEquations equations, Optional<Supplier<Flow>> finer) {
        this.equations = equations;
        this.graph = equations.graph();
        this.finer = finer;
    }

    @Override
    public int size() {
        return equations.size();
    }

    @Override
    public void start(double[] state) {
        equations.start(state);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        equations.rates(state, rates);
    }

    @Override
    public double fastestRate() {
        return equations.fastestRate();
    }

    @Override
    public double resolution() {
        return RESOLUTION * equations.typicalRate()
                + REWIRING_RESOLUTION
                        * (equations.isRewired() ? equations.frame().omega() : 0);
    }

    @Override
    public void magnitudes(double[] state, double[] magnitudes) {
        equations.magnitudesWithoutFloor(state, magnitudes);
    }

    @Override
    public boolean isPositive() {
        return true;
    }

    @Override
    public double[] summary(double[] state) {
        return equations.fractions(state);
    }

    @Override
    public Observables observe(double[] state) {
        return StateFractions.of(equations, state, new int[0], NEGLIGIBLE);
    }

    @Override
    public Optional<Supplier<Flow>> finer() {
        return finer;
    }

    /**
     * The solver leaves the absent states at exactly 0. It first takes the rounding out of the conserved sums of its right
     * side, which a tiny shift would magnify.
     */
    @Override
    public ShiftedJacobian jacobian() {
        return new ShiftedJacobian() {
            private int absent;
            private double[] shares = {};

            @Override
            public void factor(double[] state, int size, double shift) {
                absent = ~present(state);
                shares = conserved().shares(state);
                equations.jacobian().factor(state, size, shift);
            }

            @Override
            public void solve(double[] vector) {
                conserved().project(vector, shares);
                equations.jacobian().solve(vector);
                clear(vector, absent);
            }
        };
    }

    @Override
    public void restore(double[] state) {
        if (mixed.length == 0) {
            mixed = new double[size()];
            equations.start(mixed);
        }
        conserved().restore(state, mixed);
    }

    @Override
    public Consumer<double[]> restriction(double[] equilibrium) {
        return new EdgeBalance(equations, conserved(), equilibrium);
    }

    private ConservedSums conserved() {
        if (conserved == null) {
            conserved = new ConservedSums(equations);
        }
        return conserved;
    }

    /** The first start has the nodes of each type evenly in its states. In each of the others, nearly all are in one state. */
    @Override
    public List<double[]> starts() {
        int[] types = graph.types();
        int allowed = allowed();
        List<double[]> starts = new ArrayList<>(List.of(mix(allowed, allowed)));
        for (int a = 0; a < types.length; a++) {
            int state = a;
            int main = allowed & graph.where(b -> types[b] == types[state] ? b == state : types[b] == b);
            if (StateGraph.has(allowed, a)) {
                starts.add(mix(main, graph.reachedFrom(main)));
            }
        }
        return starts;
    }

    private double[] mix(int main, int others) {
        int[] types = graph.types();
        double[] shares = typeShares();
        double[] fractions = new double[types.length];
        for (int a = 0; a < types.length; a++) {
            int type = types[a];
            int ofType = graph.where(b -> types[b] == type);
            fractions[a] = shares[a]
                    * ((StateGraph.has(main, a) ? NEARLY_ALL / Integer.bitCount(main & ofType) : 0)
                            + (StateGraph.has(others, a) ? (1 - NEARLY_ALL) / Integer.bitCount(others & ofType) : 0));
        }
        double[] state = new double[size()];
        equations.mix(fractions, state);
        return state;
    }

    /** For each state, the share of the nodes that have its type. */
    private double[] typeShares() {
        int[] types = graph.types();
        double[] start = equations.startingFractions();
        return Arrays.stream(types)
                .mapToDouble(type -> IntStream.range(0, types.length)
                        .filter(a -> types[a] == type)
                        .mapToDouble(a -> start[a])
                        .sum())
                .toArray();
    }

    /** The states of the types that have any nodes. */
    private int allowed() {
        double[] shares = typeShares();
        return graph.where(a -> shares[a] > 0);
    }

    private int present(double[] state) {
        return graph.reachedFrom(StateGraph.occupied(equations.largestFractions(state)));
    }

    @Override
    public List<Invader> invaders(double[] equilibrium) {
        int present = present(equilibrium);
        // A seed of a slow state piles up, and that of the other states must be the smaller.
        double size = SEED * Math.min(1, 100 * equations.slowestRate() / equations.typicalRate());
        return seeds(present, graph.where(a -> graph.spreads(a, present))).stream()
                .map(a -> new Invader(
                        a, new Invasion(equations, equilibrium, a).growthRate(), () -> seeded(equilibrium, a, size)))
                .toList();
    }

    private double[] seeded(double[] equilibrium, int invader, double size) {
        double[] state = Invasion.seeded(equations, equilibrium, invader, size);
        restore(state);
        return state;
    }

    @Override
    public double fastestSeed(double[] equilibrium) {
        return seeds(present(equilibrium), -1).stream()
                .mapToDouble(a -> new Invasion(equations, equilibrium, a).growthRate())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The absent states among some candidates. Of those that give rise to each other, only the first is listed. */
    private List<Integer> seeds(int present, int candidates) {
        Map<Integer, Integer> byCarriers = new LinkedHashMap<>();
        int absent = candidates & ~present & allowed();
        for (int a = 0; a < graph.states(); a++) {
            if (StateGraph.has(absent, a)) {
                byCarriers.putIfAbsent(graph.carriers(a, present), a);
            }
        }
        return List.copyOf(byCarriers.values());
    }

    @Override
    public Optional<double[]> withoutRare(double[] state, double size, boolean everywhere) {
        double[] sizes = everywhere ? equations.largestFractions(state) : equations.fractions(state);
        double[] shares = typeShares();
        int dead = present(state) & ~graph.reachedFrom(graph.where(a -> sizes[a] > size * shares[a]));
        if (dead == 0) {
            return Optional.empty();
        }
        double[] cleared = new double[state.length];
        equations.mix(equations.fractions(state), cleared);
        Arrays.setAll(cleared, i -> state[i] + TRACE * cleared[i]);
        clear(cleared, dead);
        restore(cleared);
        return Optional.of(cleared);
    }

    private void clear(double[] vector, int states) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] = (equations.touched(i) & states) == 0 ? vector[i] : 0;
        }
    }
}
