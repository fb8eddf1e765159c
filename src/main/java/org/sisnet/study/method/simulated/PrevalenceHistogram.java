package org.sisnet.study.method.simulated;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts how many runs had each prevalence at one time. Histograms add up exactly, in any order. */
final class PrevalenceHistogram {
    private final NavigableMap<Double, Long> counts = new TreeMap<>();

    PrevalenceHistogram add(double rho, long runs) {
        if (runs > 0) {
            counts.merge(rho, runs, Long::sum);
        }
        return this;
    }

    void addAll(PrevalenceHistogram other) {
        other.counts.forEach(this::add);
    }

    NavigableMap<Double, Long> counts() {
        return counts;
    }

    /** The ends of a band; both are NaN if there are no runs. */
    record Band(double low, double high) {}

    /**
     * Returns the band that holds the central fraction of n runs: the least and the greatest prevalence, once ⌊n(1 −
     * fraction)/2⌋ runs are dropped from each end. A negative value marks a run that is left out.
     */
    Band central(double fraction, boolean aliveOnly) {
        NavigableMap<Double, Long> kept = counts.tailMap(0.0, !aliveOnly);
        long runs = kept.values().stream().mapToLong(Long::longValue).sum();
        // Decimal arithmetic is used, because 1 − 0.8 falls short of 0.2 in binary.
        long dropped = BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(fraction))
                        .multiply(BigDecimal.valueOf(runs))
                        .longValue()
                / 2;
        // A fraction of 0 leaves the middle run, or the middle two.
        dropped = Math.min(dropped, (runs - 1) / 2);
        return new Band(firstAfter(dropped, kept), firstAfter(dropped, kept.descendingMap()));
    }

    private static double firstAfter(long dropped, Map<Double, Long> ordered) {
        long passed = 0;
        for (Map.Entry<Double, Long> entry : ordered.entrySet()) {
            passed += entry.getValue();
            if (passed > dropped) {
                return entry.getKey();
            }
        }
        return Double.NaN;
    }
}
