package org.sisnet.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;
import org.sisnet.simulation.internal.RunWatcher;
import org.sisnet.simulation.internal.engine.AdaptiveWiring;
import org.sisnet.simulation.internal.engine.NodeSet;

/**
 * One epidemic with adaptive rewiring (Juher et al. 2013, Secs. 2 and 5), simulated exactly by Gillespie's direct
 * method. An infected node recovers at rate 1. An edge between a susceptible and an infected node (an S–I edge)
 * transmits at rate λ. At rate ω, the susceptible node takes that edge from its infected neighbour and attaches it to a
 * random susceptible node that is not yet its neighbour. If there is no such node, the edge stays.
 *
 * <p>The state at a given time depends only on the seed. Measuring at other times does not change it.
 */
public final class AdaptiveEpidemic {
    private final RunWatcher watcher = RunWatcher.current();
    private final double lambda;
    private final double omega;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final AdaptiveWiring wiring;

    /** A list of all nodes, with the infected ones first. */
    private final int[] order;

    /** Each node's position in {@link #order}. */
    private final int[] rank;

    private final long[] isInfected;
    private int infected;

    /** A list of the S–I edges, each given by the stub at its susceptible end. */
    private final int[] active;

    /** Each S–I edge's position in {@link #active}. */
    private final int[] activeSlot;

    private int actives;

    /** For each node, the number of distinct susceptible neighbours. A loop does not count. */
    private final int[] susceptibleNeighbours;

    private final long stubs;

    /** Σ k over susceptible nodes. */
    private long susceptibleStubs;

    /** Σ k(k − 1) over susceptible nodes. */
    private long susceptiblePairs;

    /** How many rewirings have found no new partner since {@link #anyCanMove} was last called. */
    private int refusals;

    /**
     * True if no edge can be rewired until some node changes state. Rewiring is then left out of the total rate, since
     * at large ω nearly all events would be attempts that fail.
     */
    private boolean jammed;

    private double time;
    private double nextEvent;
    private long events;

    /** An epidemic at t = 0, with rates in units of the recovery rate. The graph is copied. */
    public AdaptiveEpidemic(Graph graph, double lambda, double omega, Seeding seeding, long seed) {
        if (!(lambda >= 0 && lambda <= Model.MAX_RATE && omega >= 0 && omega <= Model.MAX_RATE)) {
            throw new InputException("an adaptive simulation needs lambda and omega from 0 to 1e9");
        }
        if (graph.isWeighted()) {
            throw new InputException("an adaptive simulation cannot use a weighted graph");
        }
        this.lambda = lambda;
        this.omega = omega;
        random = Seeds.generator(seed);
        exponential = ZigguratSampler.Exponential.of(random);
        wiring = new AdaptiveWiring(graph);
        order = new int[graph.nodes()];
        Arrays.setAll(order, node -> node);
        rank = order.clone();
        isInfected = NodeSet.empty(graph.nodes());
        active = new int[graph.edges()];
        activeSlot = new int[graph.edges()];
        susceptibleNeighbours = new int[graph.nodes()];
        stubs = 2L * graph.edges();
        for (int stub = 0; stub < stubs; stub++) {
            susceptibleNeighbours[wiring.owner(stub)] += wiring.isRedundant(stub >> 1) ? 0 : 1;
        }
        for (int node = 0; node < graph.nodes(); node++) {
            countSusceptible(node, 1);
        }
        for (int node : seeding.draw(graph.nodes(), random)) {
            flip(node);
        }
        schedule();
        watcher.begin();
    }

    /**
     * An estimate of the most memory, in bytes, that an epidemic needs on a graph of this size, beyond the graph
     * itself.
     */
    public static long bytes(long nodes, long edges) {
        return 25 * nodes + 41 * edges;
    }

    /**
     * Advances the epidemic to a time, which must not be earlier than its present time, and measures the state there.
     */
    public AdaptiveMeasurement at(double time) {
        advanceTo(time);
        return new AdaptiveMeasurement(withoutError(rho()), withoutError(kInfected()), withoutError(z()));
    }

    private static Estimate withoutError(double value) {
        return Double.isNaN(value) ? Estimate.NONE : Estimate.of(value, Double.NaN);
    }

    void advanceTo(double time) {
        if (!(time >= this.time) || Double.isInfinite(time)) {
            throw new InputException("an epidemic is at t = " + this.time + ", and cannot go to " + time);
        }
        this.time = time;
        while (nextEvent <= time) {
            fire();
            if (events % RunWatcher.EVENTS_PER_LOOK == 0) {
                watcher.see(nextEvent, infected, (double) events);
            }
            schedule();
        }
    }

    double time() {
        return time;
    }

    long events() {
        return events;
    }

    AdaptiveWiring wiring() {
        return wiring;
    }

    boolean isInfected(int node) {
        return NodeSet.has(isInfected, node);
    }

    boolean isExtinct() {
        return infected == 0;
    }

    double rho() {
        return (double) infected / order.length;
    }

    /** The mean degree of the infected nodes, or NaN if there are none. */
    double kInfected() {
        return (double) (stubs - susceptibleStubs) / infected;
    }

    /** ⟨k(k − 1)⟩/⟨k⟩² over the susceptible nodes, or NaN if none of them has an edge. */
    double z() {
        return (double) susceptiblePairs * (order.length - infected) / susceptibleStubs / susceptibleStubs;
    }

    private double totalRate() {
        return infected + lambda * actives + (jammed ? 0 : omega * actives);
    }

    private void schedule() {
        nextEvent = isExtinct() ? Double.POSITIVE_INFINITY : nextEvent + exponential.sample() / totalRate();
    }

    private void fire() {
        events++;
        double choice = random.nextDouble() * totalRate();
        if (choice < infected) {
            flip(order[random.nextInt(infected)]);
        } else if (choice < infected + lambda * actives) {
            flip(wiring.owner(active[random.nextInt(actives)]));
        } else {
            rewire(active[random.nextInt(actives)]);
        }
    }

    /** Infects a susceptible node, or heals an infected one. */
    private void flip(int node) {
        boolean heals = isInfected(node);
        int change = heals ? 1 : -1;
        int boundary = heals ? --infected : infected++;
        int displaced = order[boundary];
        order[rank[node]] = displaced;
        rank[displaced] = rank[node];
        order[boundary] = node;
        rank[node] = boundary;
        NodeSet.flip(isInfected, node);
        countSusceptible(node, change);
        for (int stub = wiring.first(node); stub != AdaptiveWiring.NONE; stub = wiring.next(stub)) {
            int neighbour = wiring.owner(stub ^ 1);
            if (neighbour == node) {
                continue;
            }
            if (!wiring.isRedundant(stub >> 1)) {
                susceptibleNeighbours[neighbour] += change;
            }
            if (isInfected(neighbour) == heals) {
                activeSlot[stub >> 1] = actives;
                active[actives++] = heals ? stub : stub ^ 1;
            } else {
                deactivate(stub >> 1);
            }
        }
        jammed = false;
    }

    private void rewire(int stub) {
        int node = wiring.owner(stub);
        if (!hasPartner(node)) {
            // Checking whether any edge can move visits every S–I edge. It is therefore done only after as many
            // failures as there are such edges, which keeps the mean cost of an event constant.
            if (++refusals > actives) {
                refusals = 0;
                jammed = !anyCanMove();
            }
            return;
        }
        int partner;
        do {
            partner = order[infected + random.nextInt(order.length - infected)];
        } while (partner == node || wiring.find(node, partner) != AdaptiveWiring.NONE);
        int dropped = wiring.owner(stub ^ 1);
        deactivate(stub >> 1);
        countSusceptible(partner, -1);
        if (wiring.move(stub ^ 1, partner)) {
            susceptibleNeighbours[dropped]--;
        }
        countSusceptible(partner, 1);
        susceptibleNeighbours[node]++;
        susceptibleNeighbours[partner]++;
    }

    private boolean hasPartner(int susceptible) {
        return susceptibleNeighbours[susceptible] < order.length - infected - 1;
    }

    private boolean anyCanMove() {
        for (int slot = 0; slot < actives; slot++) {
            if (hasPartner(wiring.owner(active[slot]))) {
                return true;
            }
        }
        return false;
    }

    private void deactivate(int edge) {
        int last = active[--actives];
        active[activeSlot[edge]] = last;
        activeSlot[last >> 1] = activeSlot[edge];
    }

    private void countSusceptible(int node, int sign) {
        long degree = wiring.degree(node);
        susceptibleStubs += sign * degree;
        susceptiblePairs += sign * degree * (degree - 1);
    }
}
