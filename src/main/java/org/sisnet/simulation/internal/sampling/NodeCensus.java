package org.sisnet.simulation.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sisnet.simulation.internal.statistics.Average;
import org.sisnet.simulation.internal.statistics.BatchMeans;
import org.sisnet.simulation.internal.statistics.BlockJackknife;
import org.sisnet.simulation.internal.survival.SurvivingCopies;

/**
 * Records how often each node is infected. It looks at every copy at every step, just as the measurement of ρ does, so
 * its mean over the nodes is ρ.
 */
public final class NodeCensus {
    private static final int MOST_GROUPS = 8;

    /**
     * The most memory needed for a node: its batches and its running sum in each of the most populations. Averaging
     * over slow rewiring keeps 48 estimates for each node, which take less.
     */
    public static final long BYTES_PER_NODE = (long) Double.BYTES * MOST_GROUPS * (BlockJackknife.MOST_BLOCKS + 1);

    private static final BlockJackknife LONGEST_BLOCKS = BlockJackknife.fewestBlocks();

    private final SurvivingCopies survivors;

    /** The number of nodes. Each node has a column, and the column with this index holds the population's weight. */
    private final int nodes;

    private final List<BatchMeans> batches;
    private final double[][] sums;

    /** With {@code nodes} equal to 0 the census does nothing, which serves a run that does not measure single nodes. */
    NodeCensus(SurvivingCopies survivors, int nodes) {
        this.survivors = survivors;
        this.nodes = nodes;
        batches = Stream.generate(BatchMeans::new).limit(survivors.groups()).toList();
        sums = new double[survivors.groups()][nodes + 1];
    }

    void look() {
        for (int group = 0; nodes > 0 && group < sums.length; group++) {
            double weight = survivors.weight(group);
            double share = weight / survivors.copies();
            double[] own = sums[group];
            own[nodes] += weight;
            for (int copy = 0; copy < survivors.copies(); copy++) {
                for (int node : survivors.infectedNodes(group, copy)) {
                    own[node] += share;
                }
            }
        }
    }

    /** Ends the present batch, in which {@link #look} was called this many times. */
    void closeBatch(long looks) {
        for (int group = 0; group < sums.length; group++) {
            batches.get(group)
                    .add(Arrays.stream(sums[group])
                            .map(sum -> sum / (double) looks)
                            .toArray());
            Arrays.fill(sums[group], 0);
        }
    }

    List<BatchMeans> batches() {
        return batches;
    }

    /**
     * Each node's probability of being infected. The given jackknife has blocks that suit the epidemic as a whole, but
     * one node may change more slowly than that. A node's error is therefore also estimated with the longest blocks,
     * and the larger error is taken.
     */
    List<Average> estimates(BlockJackknife jackknife) {
        double[] weights = QuasiStationaryRecording.joined(batches, nodes);
        return IntStream.range(0, nodes)
                .mapToObj(node -> {
                    double[] infected = QuasiStationaryRecording.joined(batches, node);
                    Average usual = jackknife.ratio(infected, weights);
                    double cautious = LONGEST_BLOCKS.ratio(infected, weights).error();
                    return Average.of(Math.min(1, usual.value()), Math.max(usual.error(), cautious));
                })
                .toList();
    }
}
