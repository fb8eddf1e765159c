package org.sisnet.study.method.simulated.scatter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Finds out whether runs fall into separate groups, from the number of nodes that each has in one state. Few runs show
 * that by wide gaps between their values, and many by a valley in their histogram.
 */
public final class Phases {
    /**
     * One group of runs.
     *
     * @param nodes the mean of its runs' values
     * @param share its fraction of all runs
     */
    public record Phase(double nodes, double share) {}

    /** At most this many gaps are tried as the borders between groups. */
    private static final int MOST_GAPS = 3;

    /** The gaps together must take up this share of the range of the values. */
    private static final double LEAST_SHARE_OF_GAPS = 0.75;

    /** The long tail of a single group often leaves a lone run behind a gap, so such gaps must be wider. */
    private static final double LEAST_SHARE_BESIDE_LONE_RUN = 0.95;

    /** Evenly spread values must have less than this chance of leaving such gaps. */
    private static final double CHANCE_OF_GAPS = 1e-3;

    /** Values are whole numbers, so a gap of fewer nodes than this says nothing. */
    private static final int LEAST_GAP = 8;

    /** A histogram is tried with each of these numbers of bins. */
    private static final int[] BINS = {4, 8, 16, 32, 64};

    /** A valley must lie this many standard deviations below the peak on each side. */
    private static final double LEAST_DEVIATIONS = 4;

    /** A valley may be at most this fraction as high as the peak on each side. */
    private static final double HIGHEST_VALLEY = 2.0 / 3;

    private Phases() {}

    /** The groups in ascending order, or none if the runs form a single one. The map gives the runs at each value. */
    public static List<Phase> of(NavigableMap<Double, Long> runsAt) {
        if (runsAt.size() < 2) {
            return List.of();
        }
        List<Double> borders = bordersAtGaps(runsAt, runs(runsAt));
        for (int i = 0; i < BINS.length && borders.isEmpty(); i++) {
            borders = borderAtValley(runsAt, BINS[i]);
        }
        return borders.isEmpty() ? List.of() : split(runsAt, borders);
    }

    private static long runs(NavigableMap<Double, Long> runsAt) {
        return runsAt.values().stream().mapToLong(Long::longValue).sum();
    }

    private static List<Phase> split(NavigableMap<Double, Long> runsAt, List<Double> borders) {
        List<Phase> phases = new ArrayList<>();
        for (int i = 0; i <= borders.size(); i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : borders.get(i - 1);
            double to = i == borders.size() ? Double.POSITIVE_INFINITY : borders.get(i);
            double count = 0;
            double sum = 0;
            for (var entry : runsAt.subMap(from, to).entrySet()) {
                count += entry.getValue().doubleValue();
                sum += entry.getValue().doubleValue() * entry.getKey();
            }
            phases.add(new Phase(sum / count, count / (double) runs(runsAt)));
        }
        return phases;
    }

    /**
     * The values that begin a new group after a wide gap. Of the n − 1 gaps between n evenly spread values, any c take up
     * a share of the range that follows the beta law with the parameters c and n − 1 − c.
     */
    private static List<Double> bordersAtGaps(NavigableMap<Double, Long> runsAt, long runs) {
        List<Double> values = List.copyOf(runsAt.keySet());
        double range = runsAt.lastKey() - runsAt.firstKey();
        List<Integer> widestFirst = IntStream.range(1, values.size())
                .filter(i -> values.get(i) - values.get(i - 1) >= LEAST_GAP)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values.get(i - 1) - values.get(i)))
                .limit(Math.min(MOST_GAPS, runs - 2))
                .toList();
        double gaps = 0;
        for (int c = 1; c <= widestFirst.size(); c++) {
            gaps += values.get(widestFirst.get(c - 1)) - values.get(widestFirst.get(c - 1) - 1);
            double share = gaps / range;
            double chance = CombinatoricsUtils.binomialCoefficientDouble((int) runs - 1, c)
                    * Beta.regularizedBeta(1 - share, (double) (runs - 1 - c), c);
            List<Double> borders =
                    widestFirst.subList(0, c).stream().map(values::get).sorted().toList();
            boolean hasLoneRun =
                    split(runsAt, borders).stream().anyMatch(phase -> Math.round(phase.share() * (double) runs) == 1);
            if (share >= (hasLoneRun ? LEAST_SHARE_BESIDE_LONE_RUN : LEAST_SHARE_OF_GAPS) && chance < CHANCE_OF_GAPS) {
                return borders;
            }
        }
        return List.of();
    }

    /** The middle of the deepest valley of a histogram, if it has a significant one. */
    private static List<Double> borderAtValley(NavigableMap<Double, Long> runsAt, int bins) {
        double least = runsAt.firstKey();
        double width = Math.ceil((runsAt.lastKey() - least + 1) / bins);
        long[] counts = new long[bins];
        runsAt.forEach((value, runs) -> counts[(int) ((value - least) / width)] += runs);
        List<Double> border = List.of();
        double deepest = LEAST_DEVIATIONS;
        for (int bin = 1; bin < bins - 1; bin++) {
            double peak = (double) Math.min(highest(counts, 0, bin), highest(counts, bin + 1, bins));
            double valley = (double) counts[bin];
            double deviations = (peak - valley) / Math.sqrt(peak + valley);
            if (deviations > deepest && valley <= HIGHEST_VALLEY * peak) {
                deepest = deviations;
                border = List.of(least + (bin + 1.0 / 2) * width);
            }
        }
        return border;
    }

    private static long highest(long[] counts, int from, int to) {
        return IntStream.range(from, to).mapToLong(bin -> counts[bin]).max().orElse(0);
    }
}
