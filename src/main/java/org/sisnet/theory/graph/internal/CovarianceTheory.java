package org.sisnet.theory.graph.internal;

import static org.sisnet.theory.internal.core.Observable.CHI;
import static org.sisnet.theory.internal.core.Observable.RHO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.ode.Integration;
import org.sisnet.numerics.ode.LargeSystem;
import org.sisnet.theory.internal.core.Cost;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Goal;
import org.sisnet.theory.internal.core.Network;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Trajectories;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The covariance closure, which follows each node and the covariance of every pair of nodes. {@link CovarianceEquations}
 * has its equations. It has no useful threshold.
 */
public final class CovarianceTheory implements Theory {
    public static final int MAX_NODES = 20_000;

    private static final double PROMISED_ACCURACY = 1e-6;

    /** A stationary state is accepted at this estimate of its relative error, a tenth of what is promised. */
    private static final double ACCEPTED_ERROR = 1e-7;

    /** The stationary state at which a trajectory may end is found to the trajectory's tolerance divided by this. */
    private static final double ACCURACY_DIVISOR = 20;

    /** Once χ is above this share of the number of infected nodes, that number comes near 0 by chance. */
    private static final double EXTINCTION_SHARE = 0.1;

    private static final double MAX_LAMBDA = 1e12;
    private static final double LEAST_RHO0 = 1e-250;

    /** Each edge is two arcs, and each arc has a head and a rate. */
    private static final int BYTES_PER_EDGE = 24;

    // Up to these numbers of nodes a point takes seconds, so --method all includes the theory.
    private static final int MOST_QUICK_STATIONARY_NODES = 1000;
    private static final int MOST_QUICK_TRAJECTORY_NODES = 300;

    /** Refuses a graph past the limit. */
    public static void checkSize(long nodes) {
        if (nodes > MAX_NODES) {
            throw new InputException("covariance takes up to " + MAX_NODES + " nodes, and this graph has " + nodes
                    + "; use fewer nodes, or pqmf");
        }
    }

    /**
     * The memory of a solution, from the number of nodes in each component. A stationary state holds one component at a
     * time, and a trajectory all at once.
     */
    public static long bytes(Goal goal, int[] componentSizes, long edges) {
        long unknowns = goal == Goal.TRAJECTORY
                ? Arrays.stream(componentSizes)
                        .mapToLong(nodes -> componentBytes(nodes, LargeSystem.COPIES))
                        .sum()
                : componentBytes(Arrays.stream(componentSizes).max().orElse(0), CovarianceRelaxation.COPIES);
        return unknowns + BYTES_PER_EDGE * edges;
    }

    private static long componentBytes(int nodes, int copies) {
        return CovarianceEquations.size(nodes) * copies * Double.BYTES + CovarianceEquations.workBytes(nodes);
    }

    @Override
    public Cost cost(Goal goal, Setting setting, Wanted wanted) {
        Network network = setting.network();
        Network.Size size = network.size();
        checkSize(size.nodes());
        // A graph that is yet to be drawn may turn out to be one component.
        int[] sizes = size.drawn()
                ? new int[] {size.nodes()}
                : network.shared("component sizes", int[].class, () -> componentSizes(network.graph()));
        long bytes = size.bytes() + bytes(goal, sizes, size.edges());
        int quick = goal == Goal.TRAJECTORY ? MOST_QUICK_TRAJECTORY_NODES : MOST_QUICK_STATIONARY_NODES;
        return new Cost(
                bytes,
                bytes,
                size.nodes() > quick
                        ? "it is slow on more than " + quick + " nodes; name it in --method to run it"
                        : "");
    }

    private static int[] componentSizes(Graph graph) {
        return components(graph).stream().mapToInt(Component::size).toArray();
    }

    @Override
    public Flow flow(Setting setting, Wanted wanted) {
        return equations(setting, wanted);
    }

    private static CovarianceFlow equations(Setting setting, Wanted wanted) {
        List<Component> components = checkedComponents(setting);
        return new CovarianceFlow(setting, components, NodeStarts.infected(setting, LEAST_RHO0), wanted);
    }

    @Override
    public IntFunction<Observables> trajectory(Setting setting, Wanted wanted, double[] times) {
        CovarianceFlow flow = equations(setting, wanted);
        Integration.check(times, wanted.tolerance());
        if (Arrays.stream(times).anyMatch(time -> time > CovarianceFlow.TIME_BEFORE_REST)) {
            // The stationary state is found first, so that its memory is free again when the integrator needs its own.
            tryStationary(setting, Math.min(ACCEPTED_ERROR, wanted.tolerance() / ACCURACY_DIVISOR))
                    .ifPresent(flow::endAt);
        }
        IntFunction<Observables> course = Trajectories.follow(flow, times, wanted.tolerance());
        int nodes = setting.network().graph().nodes();
        return index -> withExtinctionNote(course.apply(index), nodes);
    }

    /** The state that is reached from all infected. It is 0 in each component where Σρ_i falls below 1 on the way. */
    @Override
    public Observables stationary(Setting setting, Wanted wanted) {
        Graph graph = setting.network().graph();
        CovarianceMoments moments = relax(setting, ACCEPTED_ERROR);
        Observables seen = withExtinctionNote(moments.observe(wanted, 0), graph.nodes());
        SmallComponents.note(graph, moments.prevalences()).ifPresent(seen::note);
        return seen;
    }

    @Override
    public double stationaryAccuracy() {
        return PROMISED_ACCURACY;
    }

    /** Empty if the stationary state does not reach the accuracy. A trajectory then goes on to its last time. */
    private static Optional<CovarianceMoments> tryStationary(Setting setting, double accuracy) {
        try {
            return Optional.of(relax(setting, accuracy));
        } catch (ConvergenceException e) {
            return Optional.empty();
        }
    }

    private static CovarianceMoments relax(Setting setting, double accuracy) {
        List<Component> components = checkedComponents(setting);
        var moments = new CovarianceMoments(setting.network().graph(), components);
        for (int index = 0; index < components.size(); index++) {
            var equations = new CovarianceEquations(components.get(index), setting.lambda(), 0);
            moments.read(index, equations, new CovarianceRelaxation(equations).solve(accuracy));
        }
        return moments;
    }

    private static Observables withExtinctionNote(Observables seen, int nodes) {
        if (seen.value(CHI) > EXTINCTION_SHARE * nodes * seen.value(RHO)) {
            seen.note("chi is above a tenth of the number of infected nodes, so extinction matters and this theory is"
                    + " unreliable; check it with sim");
        }
        return seen;
    }

    /** The components of a setting's graph, unless the graph or the rate is past its limit. */
    private static List<Component> checkedComponents(Setting setting) {
        Graph graph = setting.network().graph();
        checkSize(graph.nodes());
        List<Component> components = components(graph);
        Component.checkRate(graph, components, setting.lambda(), MAX_LAMBDA);
        return components;
    }

    /** Every node is in one of these, even a node with no neighbour, since its own variance adds to χ. */
    private static List<Component> components(Graph graph) {
        List<Component> components = new ArrayList<>(Component.of(graph));
        BitSet linked = new BitSet();
        components.forEach(component -> Arrays.stream(component.nodes()).forEach(linked::set));
        for (int node = linked.nextClearBit(0); node < graph.nodes(); node = linked.nextClearBit(node + 1)) {
            components.add(new Component(new int[] {node}, new int[2], new int[0], Component.UNWEIGHTED));
        }
        return components;
    }
}
