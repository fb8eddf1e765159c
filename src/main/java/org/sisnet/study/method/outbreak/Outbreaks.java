package org.sisnet.study.method.outbreak;

import static org.sisnet.study.request.Option.DURATION;
import static org.sisnet.study.request.Option.INFECT;
import static org.sisnet.study.request.Option.SOURCE_DEGREE;

import java.util.function.Function;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.Origin;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.simulated.WorkGuard;
import org.sisnet.study.method.simulated.WorkLimit;
import org.sisnet.study.request.GraphSource;
import org.sisnet.study.request.Point;

/** What the solvers that start from one node share. */
final class Outbreaks {
    /**
     * The runs are cut into at most this many blocks. Where each block has its own graph, the scatter between blocks
     * includes the variation between graphs.
     */
    static final int BLOCKS = 16;

    private static final double MAX_LAMBDA = 1e6;
    private static final int BYTES_PER_NODE = 32;

    private Outbreaks() {}

    /**
     * Returns the rule that picks the source in a graph: the node of {@code --infect}, or the one whose degree is
     * nearest to {@code --source-degree}, or else the largest hub.
     */
    static Function<Graph, Origin> origin(Point point, GraphSource graphs) {
        if (!point.request().has(INFECT)) {
            int degree = point.has(SOURCE_DEGREE) ? point.whole(SOURCE_DEGREE) : Integer.MAX_VALUE;
            return graph -> Origin.nearest(graph, degree);
        }
        if (point.has(SOURCE_DEGREE)) {
            throw new InputException("give either --infect or --source-degree, not both");
        }
        int[] nodes = graphs.nodesNamed(INFECT, point.request());
        if (nodes.length != 1) {
            throw new InputException("--infect: these runs start from one node, so give one id");
        }
        return graph -> new Origin(graph, nodes[0]);
    }

    /**
     * Returns the infection rate. A rate is refused if it is so high that rounding would distort the chance of a
     * recovery.
     */
    static double lambda(Point point) {
        if (point.rates().lambda() > MAX_LAMBDA) {
            throw new InputException("--lambda must be at most 1e6 times --mu for --method sim");
        }
        return point.rates().lambda();
    }

    /**
     * Returns the time at which a run is given up. Without {@code --duration} it is infinite, and a budget of events
     * ends the run.
     */
    static double duration(Point point) {
        return point.has(DURATION) ? point.time(DURATION) : Double.POSITIVE_INFINITY;
    }

    /**
     * Makes a job obey the limit on simulated events. If {@code covers} is true, a run also ends once it has reached
     * enough nodes.
     */
    static Job guard(Job job, Point point, int runs, boolean covers) {
        return new WorkLimit(runs, duration(point), point.has(DURATION) ? "--duration" : "", 0)
                .guard(job, covers ? WorkGuard.Ending.OUTBREAK_COVERAGE : WorkGuard.Ending.OUTBREAK_EXTINCTION);
    }

    /** Returns the words of a note that say which limit stopped a run, and how to lift it. */
    static String limit(Point point) {
        return point.has(DURATION)
                ? "at --duration (raise it)"
                : "at the default budget of events (a long --duration lifts it)";
    }

    /** How many of the runs fall to a block. */
    static int share(int runs, int blocks, int block) {
        return runs / blocks + (block < runs % blocks ? 1 : 0);
    }

    static long bytes(GraphSource graphs) {
        return graphs.bytes() + (long) BYTES_PER_NODE * graphs.nodes();
    }
}
