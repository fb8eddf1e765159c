package org.sisnet.simulation.internal.outbreak;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.network.Graph;
import org.sisnet.numerics.Seeds;

/**
 * Finds the size of one outbreak at many infection rates at once, on a static graph, for a model in which timing does
 * not matter and whose hazards are proportional to λ.
 *
 * <p>A node draws its exposure X at λ = 1. Each of its arcs, of weight w, gets the <em>mark</em> E/(wX), where E is
 * exponential with the mean 1. The arc transmits at every λ above its mark. So the outbreak at one λ holds that at any
 * lower one, and the search only has to go on from the arcs that the next λ opens.
 *
 * <p>Every node and every arc has its own place in the run's random stream. The outbreak at one λ therefore does not
 * depend on the order of the search, nor on which other values of λ are asked for.
 */
public final class CoupledSearch {
    private static final int NONE = -1;

    /** The generator SplitMix64, which can jump to any place in its stream. That of Commons RNG cannot. */
    private static final class PlacedStream implements UniformRandomProvider {
        private static final long STEP = 0x9e3779b97f4a7c15L;

        /** Two places lie this many numbers apart, which is far more than a node or an arc uses. */
        private static final long PLACE = STEP << 20;

        long origin;
        private long state;

        void moveTo(long place) {
            state = origin + place * PLACE;
        }

        @Override
        public long nextLong() {
            state += STEP;
            long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
            mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
            return mixed ^ (mixed >>> 31);
        }
    }

    private final Graph graph;
    private final double[] lambdas;
    private final double susceptibleShare;
    private final UniformRandomProvider origins;
    private final PlacedStream stream = new PlacedStream();
    private final ZigguratSampler.Exponential marks = ZigguratSampler.Exponential.of(stream);
    private final ExposureSampler exposures;

    /** The number of the last run that reached each node. */
    private final int[] reachedIn;

    private final int[] reached;

    // For each λ, a linked list of the nodes behind the arcs that it opens.
    private final int[] firstWaiting;
    private int[] waitingNode = new int[64];
    private int[] nextWaiting = new int[64];

    private int run;
    private int count;
    private int waiting;

    /**
     * @param atUnitRate the course of the infection at λ = 1
     * @param lambdas the infection rates, in ascending order
     */
    public CoupledSearch(InfectionCourse atUnitRate, Graph graph, double[] lambdas, long seed) {
        this.graph = graph;
        this.lambdas = lambdas.clone();
        susceptibleShare = atUnitRate.susceptibleShare();
        origins = Seeds.generator(seed);
        exposures = new ExposureSampler(atUnitRate, stream);
        reachedIn = new int[graph.nodes()];
        reached = new int[graph.nodes()];
        firstWaiting = new int[lambdas.length];
    }

    /** Runs an outbreak from a node, and writes its size at each λ. */
    public void sizes(int source, int[] sizes) {
        if (++run == Integer.MAX_VALUE) {
            Arrays.fill(reachedIn, 0);
            run = 1;
        }
        stream.origin = origins.nextLong();
        Arrays.fill(firstWaiting, NONE);
        waiting = 0;
        count = 0;
        reach(source);
        int done = 0;
        int size = 0;
        for (int level = 0; level < lambdas.length; level++) {
            for (int at = firstWaiting[level]; at != NONE; at = nextWaiting[at]) {
                reach(waitingNode[at]);
            }
            for (; done < count; done++) {
                int node = reached[done];
                stream.moveTo(~node);
                if (done == 0 || susceptibleShare == 1 || stream.nextDouble() < susceptibleShare) {
                    size++;
                    spread(node, exposures.draw(done == 0), level);
                }
            }
            sizes[level] = size;
        }
    }

    private void spread(int node, double exposure, int level) {
        double highest = lambdas[lambdas.length - 1];
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            stream.moveTo(arc);
            double mark = marks.sample() / (exposure * graph.weight(arc));
            if (mark < highest && reachedIn[graph.head(arc)] != run) {
                if (mark < lambdas[level]) {
                    reach(graph.head(arc));
                } else {
                    postpone(graph.head(arc), firstAbove(mark));
                }
            }
        }
    }

    private int firstAbove(double mark) {
        int low = 0;
        for (int width = lambdas.length; width > 1; width -= width / 2) {
            low += lambdas[low + width / 2 - 1] <= mark ? width / 2 : 0;
        }
        return low;
    }

    private void postpone(int node, int level) {
        if (waiting == waitingNode.length) {
            waitingNode = Arrays.copyOf(waitingNode, 2 * waiting);
            nextWaiting = Arrays.copyOf(nextWaiting, 2 * waiting);
        }
        waitingNode[waiting] = node;
        nextWaiting[waiting] = firstWaiting[level];
        firstWaiting[level] = waiting++;
    }

    private void reach(int node) {
        if (reachedIn[node] != run) {
            reachedIn[node] = run;
            reached[count++] = node;
        }
    }
}
