package org.sisnet.study.method.simulated;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sisnet.simulation.Estimate;
import org.sisnet.table.Quantity;

/** Each run is within its errors, and a hundred of them together are not. */
class UnsettledMeanTest {
    private static Estimates pooled(int runs, double drift, double bias) {
        return Estimates.pool(
                0,
                runs,
                run -> new Estimates()
                        .add(Quantity.RHO, Estimate.of(0.5, 0.01))
                        .add(SimulatedState.DRIFT, Estimate.of(drift, 0.03))
                        .add(SimulatedState.BIAS, Estimate.of(bias, 0)));
    }

    @Test
    void aSharedDriftShowsInManyRuns() {
        assertThat(SimulatedState.whyMeanIsUnsettled(pooled(2, 0.02, 0))).isEmpty();
        assertThat(SimulatedState.whyMeanIsUnsettled(pooled(100, 0.02, 0)))
                .get()
                .asString()
                .contains("drifts");
    }

    @Test
    void aSharedBiasOutgrowsTheErrorOfManyRuns() {
        assertThat(SimulatedState.whyMeanIsUnsettled(pooled(2, 0, 0.004))).isEmpty();
        assertThat(SimulatedState.whyMeanIsUnsettled(pooled(100, 0, 0.004)))
                .get()
                .asString()
                .contains("bias");
    }
}
