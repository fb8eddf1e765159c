package org.sisnet.simulation.internal.sampling;

import java.util.Arrays;
import org.sisnet.simulation.internal.statistics.TimeSeries;

/** Tells whether a single run comes so near extinction that its plain average is not the quasi-stationary state. */
public final class ExtinctionRisk {
    /** A run is near extinction if the mean number infected is less than this many of its standard deviations. */
    private static final double SAFE_DEVIATIONS = 5;

    /**
     * A run with fewer infected nodes than this, on average, also counts as near extinction, unless rewiring is slow.
     * Rare deep dips then make up much of the variance, so accepting a run because it happened to have none would bias
     * χ. Copies of so small an epidemic are cheap.
     */
    private static final double FEW_INFECTED = 50;

    /**
     * The logarithm of a run's expected lifetime is assumed to be at least min(⟨n⟩, ⟨n⟩²/variance) divided by this. If
     * a component that was cured might have lived longer than that, the run cannot be trusted alone.
     */
    private static final double LOG_LIFETIME_DIVISOR = 4;

    private ExtinctionRisk() {}

    /**
     * Whether a single run is near extinction. It is judged by the last quarter of its record, where the start has the
     * least effect.
     *
     * @param curedLogLifetime an upper bound on the logarithm of the lifetime of any component that the run has cured
     * @param slow whether rewiring is so slow that the run is one of several from different wirings
     */
    public static boolean isNearExtinction(CountRecord recording, double curedLogLifetime, boolean slow) {
        double mean = lastQuarter(recording.column(QuasiStationaryRecording.INFECTED));
        double variance = lastQuarter(recording.column(QuasiStationaryRecording.SQUARE)) - mean * mean;
        double squaredDeviations = mean * mean / Math.max(0, variance);
        return (mean < FEW_INFECTED && !slow)
                || squaredDeviations < SAFE_DEVIATIONS * SAFE_DEVIATIONS
                || Math.min(mean, squaredDeviations) / LOG_LIFETIME_DIVISOR < curedLogLifetime;
    }

    private static double lastQuarter(double[] series) {
        return TimeSeries.mean(Arrays.copyOfRange(series, series.length * 3 / 4, series.length));
    }
}
