package org.sisnet.theory.joint.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sisnet.theory.internal.core.Observable.RHO;
import static org.sisnet.theory.internal.core.Observable.RHO_K;
import static org.sisnet.theory.internal.core.Observable.THETA_K;

import org.junit.jupiter.api.Test;
import org.sisnet.network.Graph;
import org.sisnet.theory.internal.core.GivenNetwork;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Setting;
import org.sisnet.theory.internal.core.Theory;
import org.sisnet.theory.internal.core.Trajectories;
import org.sisnet.theory.internal.core.Wanted;

class JointFlowTest {
    /** A triangle, a lone edge and a lone node: two blocks, and the degree 0. */
    private static final Setting SETTING =
            Setting.sis(new GivenNetwork(Graph.of(6, 0, 1, 1, 2, 2, 0, 3, 4)), 2, 0, 0.1);

    private static final Wanted WANTED = new Wanted(new int[] {2, 0, 1}, false, false, 1e-8);
    private static final double[] TIMES = {1.5};

    private static Observables followed(Theory theory) {
        return Trajectories.follow(theory.flow(SETTING, WANTED), TIMES, WANTED.tolerance())
                .apply(0);
    }

    /** The solution of dρ/dt = −ρ + a(1 − ρ)ρ. */
    private static double logistic(double a) {
        double limit = 1 - 1 / a;
        return limit / (1 + (limit / SETTING.rho0() - 1) * Math.exp((1 - a) * TIMES[0]));
    }

    @Test
    void inMeanFieldEachBlockIsLogistic() {
        Observables seen = followed(JointDegreeTheory.MEAN_FIELD);
        double[] expected = {logistic(4), 0.1 * Math.exp(-TIMES[0]), logistic(2)};
        for (int place = 0; place < expected.length; place++) {
            assertThat(seen.values(RHO_K)[place]).isCloseTo(expected[place], withinPercentage(1e-6));
        }
        assertThat(seen.values(THETA_K)[1]).isNaN();
    }

    @Test
    void theBlocksTogetherGiveWhatTheyGiveApart() {
        Theory theory = JointDegreeTheory.memory(2);
        assertThat(followed(theory).value(RHO))
                .isCloseTo(theory.trajectory(SETTING, WANTED, TIMES).apply(0).value(RHO), withinPercentage(2e-6));
    }
}
