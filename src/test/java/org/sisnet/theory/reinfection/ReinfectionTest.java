package org.sisnet.theory.reinfection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.junit.jupiter.api.Test;
import org.sisnet.network.DegreeDistribution;

class ReinfectionTest {
    @Test
    void theStarLifetimeSolvesItsMarkovChain() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int k = random.nextInt(20);
            double lambda = random.nextDouble();
            // State 2n + h, with state 0 absorbing.
            double[][] exits = new double[2 * k + 2][2 * k + 4];
            for (int state = 1; state < 2 * k + 2; state++) {
                int n = state / 2;
                boolean hub = state % 2 == 1;
                move(exits, state, state ^ 1, hub ? 1 : lambda * n);
                move(exits, state, Math.max(0, state - 2), n);
                move(exits, state, state + 2, hub ? lambda * (k - n) : 0);
            }
            var matrix = new Array2DRowRealMatrix(exits).getSubMatrix(1, 2 * k + 1, 1, 2 * k + 1);
            double expected = new LUDecomposition(matrix)
                    .getSolver()
                    .solve(new ArrayRealVector(2 * k + 1, 1))
                    .getEntry(0);
            assertThat(StarLifetime.EXACT.log(k, lambda)).isCloseTo(Math.log(expected), within(1e-11));
        }
    }

    private static void move(double[][] exits, int from, int to, double rate) {
        exits[from][from] += rate;
        exits[from][to] -= rate;
    }

    @Test
    void aLongLifetimeGrowsAtTheRateOfLargeDeviations() {
        // All leaves must stay clear of the hub, each with probability (1 + 2λ)/(1 + λ)².
        double slope = (StarLifetime.EXACT.log(1_000_000, 0.3) - StarLifetime.EXACT.log(999_000, 0.3)) / 1000;
        assertThat(slope).isCloseTo(Math.log(1.3 * 1.3 / 1.6), within(2e-6));
    }

    @Test
    void theEpidemicLastsAboveTheThresholdAlone() {
        var theory = Reinfection.smallWorld(DegreeDistribution.powerLaw(3.5, 3, 100), 1e4, StarLifetime.EXACT);
        double[] times = {2e4, 4e4};
        var above = theory.evolve(1.01 * theory.threshold(), 0.1, times, 1e-6);
        var below = theory.evolve(0.99 * theory.threshold(), 0.1, times, 1e-6);
        assertThat(above.apply(1).rho() / above.apply(0).rho()).isCloseTo(1, within(1e-4));
        assertThat(below.apply(1).rho()).isLessThan(1e-3 * below.apply(0).rho());
    }

    @Test
    void aMillionDegreesDoNotOverflow() {
        // From NumPy, in extended precision and without logarithms.
        var theory = Reinfection.smallWorld(DegreeDistribution.powerLaw(3.5, 3, 1_000_000), 1e12, StarLifetime.CYCLE);
        assertThat(theory.threshold()).isCloseTo(0.007612608810968983, within(1e-13));
    }

    @Test
    void refusesWhatIsNoSmallWorld() {
        assertThatThrownBy(() -> Reinfection.smallWorld(DegreeDistribution.regular(2), 100, StarLifetime.CYCLE))
                .hasMessageContaining("distance scale");
    }
}
