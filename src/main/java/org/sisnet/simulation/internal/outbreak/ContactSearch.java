package org.sisnet.simulation.internal.outbreak;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sisnet.InputException;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.network.Graph;

/**
 * Finds the size of an outbreak without a clock, for a model in which timing does not matter (Kenah and Robins 2007).
 * Each infected node draws its exposure X, and the search goes on along the edges that transmit.
 *
 * <p>Lay a node's edges end to end, each as long as its weight. Transmissions then fall on that line at random, X of
 * them in a unit of length, so the search jumps from one to the next and never looks at the edges between. A run
 * therefore costs what it infects, whatever the size of the graph.
 */
final class ContactSearch implements OutbreakEngine {
    private final Graph graph;
    private final boolean annealed;
    private final double susceptibleShare;
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential gaps;
    private final ExposureSampler exposures;

    /** The number of the last run that reached each node, so that nothing has to be reset between runs. */
    private final int[] reachedIn;

    private final int[] infected;
    private int run;
    private int size;

    /** @param annealed whether every contact is with a fresh random stub, as under infinitely fast rewiring */
    ContactSearch(InfectionCourse course, Graph graph, boolean annealed, UniformRandomProvider random) {
        if (annealed && graph.isWeighted()) {
            throw new InputException("a weighted graph cannot be rewired, so omega must be 0");
        }
        this.graph = graph;
        this.annealed = annealed;
        this.random = random;
        susceptibleShare = course.susceptibleShare();
        gaps = ZigguratSampler.Exponential.of(random);
        exposures = new ExposureSampler(course, random);
        reachedIn = new int[graph.nodes()];
        infected = new int[graph.nodes() + 1];
    }

    @Override
    public int size(int source) {
        if (++run == Integer.MAX_VALUE) {
            Arrays.fill(reachedIn, 0);
            run = 1;
        }
        reachedIn[source] = run;
        infected[0] = source;
        size = 1;
        for (int done = 0; done < size; done++) {
            double meanGap = 1 / exposures.draw(done == 0);
            if (annealed) {
                contactRandomStubs(infected[done], meanGap);
            } else if (graph.isWeighted()) {
                contactByWeight(infected[done], meanGap);
            } else {
                contactNeighbours(infected[done], meanGap);
            }
        }
        return size;
    }

    private void contactNeighbours(int node, double meanGap) {
        int end = graph.firstArc(node + 1);
        for (int arc = graph.firstArc(node); ; arc++) {
            double gap = gaps.sample() * meanGap;
            if (!(gap < end - arc)) {
                return;
            }
            arc += (int) gap;
            reach(graph.head(arc));
        }
    }

    private void contactByWeight(int node, double meanGap) {
        double gap = gaps.sample() * meanGap;
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            gap -= graph.weight(arc);
            if (gap < 0) {
                reach(graph.head(arc));
                gap = gaps.sample() * meanGap;
            }
        }
    }

    /**
     * Each of the node's k stubs contacts each of the 2M − 1 other stubs at the same rate. The line therefore holds all
     * the stubs of the graph, and each is k/(2M − 1) long.
     */
    private void contactRandomStubs(int node, double meanGap) {
        if (graph.degree(node) == 0) {
            return;
        }
        int stubs = 2 * graph.edges();
        double inStubs = meanGap * (stubs - 1) / graph.degree(node);
        for (int stub = 0; size < graph.nodes(); stub++) {
            double gap = gaps.sample() * inStubs;
            if (!(gap < stubs - stub)) {
                return;
            }
            stub += (int) gap;
            reach(graph.head(stub));
        }
    }

    private void reach(int node) {
        boolean isNew = reachedIn[node] != run;
        reachedIn[node] = run;
        infected[size] = node;
        if (susceptibleShare == 1) {
            // The processor cannot predict whether a node is new, so this common case is written without a branch.
            size += isNew ? 1 : 0;
        } else if (isNew && random.nextDouble() < susceptibleShare) {
            size++;
        }
    }
}
