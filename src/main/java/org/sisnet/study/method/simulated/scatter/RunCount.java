package org.sisnet.study.method.simulated.scatter;

import java.util.List;
import java.util.stream.Stream;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Pool;

/**
 * Chooses how many runs one block of a stationary state makes, if the user has not said. A point has {@link #BLOCKS}
 * blocks. Each decides from its own runs alone, so shards and threads can compute them apart. Their runs are then
 * pooled with equal weights. By Wald's identity the expected sum of a block's runs is the true mean times their expected
 * number, whatever made the block stop.
 *
 * <p>Work is counted in events and never in seconds, so that a seed gives the same result on every machine.
 */
public final class RunCount {
    /** Stored shards and journals rely on this number of pieces. */
    public static final int BLOCKS = 8;

    /** The relative standard error that the blocks together aim at, for the fraction in every state. */
    private static final double AIM = 0.02;

    /** A larger relative error than this means that a few runs decide the mean, so the error is itself unsure. */
    private static final double LARGEST_TRUSTED = 0.1;

    /** From few carriers, fewer runs than this may well miss every large outbreak, or every early end. */
    public static final int LEAST_RUNS_FROM_FEW = 100;

    /** A block makes this many runs if they are cheap, or if they start from few carriers. */
    private static final int USUAL_RUNS = 64;

    /** Runs are cheap while a block has done less work than this. */
    private static final double LITTLE_WORK = 4e5;

    /** A block begins no run once it has done this much work. */
    private static final double MOST_WORK = 5e6;

    /** Beginning and measuring a run takes about as long as this many events. */
    private static final double WORK_PER_RUN = 100;

    private final List<Pool> shares;
    private final int nodes;
    private final boolean fewCarriers;
    private int runs;
    private double work;

    public RunCount(int groups, int nodes, boolean fewCarriers) {
        shares = Stream.generate(Pool::new).limit(groups).toList();
        this.nodes = nodes;
        this.fewCarriers = fewCarriers;
    }

    /** Counts a run, with its events and whatever else it cost. */
    public void addRun(double itsWork) {
        runs++;
        work += WORK_PER_RUN + itsWork;
    }

    /** Takes the fraction in each group of states, from a run that counts in the means. */
    public void addShares(double[] ofRun) {
        for (int group = 0; group < shares.size(); group++) {
            shares.get(group).add(Estimate.of(ofRun[group], Double.NaN));
        }
    }

    public boolean wantsAnother() {
        if (work >= MOST_WORK) {
            return false;
        }
        return runs < 2
                || (runs < USUAL_RUNS && (fewCarriers || work < LITTLE_WORK))
                || shares.stream().anyMatch(pool -> exceeds(pool.estimate(), AIM * Math.sqrt(BLOCKS), nodes));
    }

    /** Whether the pooled fraction of a state is so uncertain that its error cannot be trusted. */
    public static boolean isUnsure(Estimate share, int nodes) {
        return exceeds(share, LARGEST_TRUSTED, nodes);
    }

    /** A fraction of less than one node is held to the error of one node. */
    private static boolean exceeds(Estimate share, double relativeError, int nodes) {
        return share.error() > relativeError * Math.max(share.value(), 1.0 / nodes);
    }
}
