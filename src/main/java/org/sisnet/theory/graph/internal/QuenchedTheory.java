package org.sisnet.theory.graph.internal;

import static org.sisnet.theory.internal.core.Observable.EIGENVECTOR;
import static org.sisnet.theory.internal.core.Observable.IPR;
import static org.sisnet.theory.internal.core.Observable.LAMBDA;
import static org.sisnet.theory.internal.core.Observable.LAMBDA_C;

import java.util.List;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Wanted;

/**
 * A quenched theory follows every node of one fixed graph. This class holds what QMF, PQMF and the theory with memory
 * share. No infection passes between connected components, so a subclass finds the threshold and the stationary state
 * of one component, and this class puts the components together.
 *
 * <p>The recovery rate is 1, and an edge transmits at λ times its weight. A loop transmits nothing, and each copy of a
 * repeated edge counts as an edge of its own.
 */
public abstract class QuenchedTheory implements Theory {
    public static final int MAX_EDGES = 20_000_000;
    public static final int MAX_NODES = 20_000_000;

    /** The relative residual to which an eigenvector is found. The eigenvalue's error is of the order of its square. */
    static final double EIGENVECTOR_RESIDUAL = 1e-12;

    private static final double MAX_LAMBDA = 1e120;
    private static final double LEAST_RHO0 = 1e-300;

    private final String name;

    /** @param name differs between any two theories whose thresholds differ, since those are kept under it */
    QuenchedTheory(String name) {
        this.name = name;
    }

    /** Finds the threshold of one component. {@link QuenchedGraph#threshold} keeps the result. */
    abstract ComponentThreshold findThreshold(QuenchedGraph graph, Component component);

    /**
     * Writes the stationary state of one component into {@code states}, and returns an estimate of its relative error.
     * If λ is not above the component's threshold, it writes nothing and returns 0.
     */
    abstract double solve(QuenchedGraph graph, Component component, double lambda, NodeStates states);

    /** Does what {@link #solve} does, at λ = λ_c (1 + above), where λ_c is this component's threshold. */
    abstract double solveAbove(
            QuenchedGraph graph, Component component, double critical, double above, NodeStates states);

    /** The equations in time, for the whole graph. */
    abstract GraphDynamics dynamics(QuenchedGraph graph, double lambda);

    /** An estimate of the memory that this theory needs beyond what every quenched theory does. */
    public abstract long ownBytes(Goal goal, long nodes, long edges);

    /** Why the theory is too slow to run on so many edges unless it is named; empty if it is not. */
    String whySlow(long edges) {
        return "";
    }

    /** Refuses a graph that this theory cannot hold. */
    public void checkFits(Graph graph) {
        checkSize(graph.nodes(), graph.edges());
    }

    /** Refuses a graph past the limits that all quenched theories have. */
    public static void checkSize(long nodes, long edges) {
        if (nodes > MAX_NODES || edges > MAX_EDGES) {
            throw new InputException("the quenched theories take up to " + MAX_NODES + " nodes and " + MAX_EDGES
                    + " edges, and this graph has " + nodes + " and " + edges + "; use fewer nodes, or rna");
        }
    }

    @Override
    public final Cost cost(Goal goal, Setting setting, Wanted wanted) {
        Network.Size size = setting.network().size();
        checkSize(size.nodes(), size.edges());
        // Every goal holds the graph, its copy in components, and the vectors of Lanczos's iteration.
        long bytes = 2 * size.bytes() + 80L * size.nodes() + 8 * size.edges();
        if (goal != Goal.THRESHOLD) {
            // Newton's method holds a Jacobian and a dozen vectors. A long trajectory calls on it too.
            bytes += 16 * size.edges() + 96L * size.nodes();
        }
        bytes += ownBytes(goal, size.nodes(), size.edges());
        return new Cost(bytes, bytes, whySlow(size.edges()));
    }

    @Override
    public final Flow flow(Setting setting, Wanted wanted) {
        QuenchedGraph graph = graph(setting);
        double lambda = checkedRate(graph, setting.lambda());
        double[] initial = NodeStarts.infected(setting, LEAST_RHO0);
        return new QuenchedFlow(graph, lambda, initial, wanted);
    }

    /** The lowest threshold of any component, with the eigenvector there and its inverse participation ratio. */
    @Override
    public final Observables threshold(Setting setting, Wanted wanted) {
        QuenchedGraph graph = graph(setting);
        List<Component> leading = graph.leading();
        Observables seen = new Observables()
                .put(LAMBDA_C, graph.lowestThreshold())
                .put(
                        IPR,
                        leading.isEmpty()
                                ? Double.NaN
                                : graph.threshold(leading.get(0)).ipr());
        if (wanted.nodes()) {
            seen.put(EIGENVECTOR, graph.eigenvector());
        }
        if (leading.size() > 1) {
            seen.note(leading.size() + " components share this threshold, so the eigenvector is not unique; "
                    + (wanted.nodes() ? "it and ipr are those" : "ipr is that") + " of the first");
        }
        return seen;
    }

    /** How many components share the lowest threshold; 0 if that is infinite. */
    public final int leadingComponents(Setting setting) {
        return graph(setting).leading().size();
    }

    @Override
    public final Observables stationary(Setting setting, Wanted wanted) {
        QuenchedGraph graph = graph(setting);
        return report(graph, graph.stationary(checkedRate(graph, setting.lambda())), wanted);
    }

    /** The solvers get the distance itself, since λ cannot hold all the digits of a tiny one. */
    @Override
    public final Observables stationaryAbove(Setting setting, Wanted wanted, double excess) {
        QuenchedGraph graph = graph(setting);
        double critical = graph.lowestThreshold();
        if (Double.isInfinite(critical)) {
            throw new InputException(
                    "the threshold of this graph is infinite, so no rate lies above it: give lambda itself");
        }
        double lambda = checkedRate(graph, critical * (1 + excess));
        return report(graph, graph.stationaryAbove(excess), wanted).put(LAMBDA, lambda);
    }

    private static Observables report(QuenchedGraph graph, QuenchedGraph.Stationary state, Wanted wanted) {
        Observables seen = state.nodes().observe(graph.graph(), wanted, 0).withError(state.error());
        SmallComponents.note(graph.graph(), state.nodes().prevalences()).ifPresent(seen::note);
        return seen;
    }

    /** The setting's graph as this theory sees it. Settings with the same network share it, and so its thresholds. */
    private QuenchedGraph graph(Setting setting) {
        return setting.network().shared(name, QuenchedGraph.class, () -> {
            Graph graph = setting.network().graph();
            checkFits(graph);
            return new QuenchedGraph(this, graph);
        });
    }

    private static double checkedRate(QuenchedGraph graph, double lambda) {
        Component.checkRate(graph.graph(), graph.components(), lambda, MAX_LAMBDA);
        return lambda;
    }
}
