package org.sisnet.theory.reinfection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sisnet.network.DegreeDistribution;

class StarLifetimeTableTest {
    @Test
    void interpolatedLifetimesAreTheExactOnes() {
        var degrees = DegreeDistribution.powerLaw(3, 1, 50_000);
        Random random = new Random(2);
        for (double lambda : new double[] {0.001, 0.02, 0.7}) {
            double[] logs = StarLifetimeTable.logs(degrees, LifetimeFormula.EXACT, lambda);
            for (int trial = 0; trial < 40; trial++) {
                int c = random.nextInt(logs.length);
                double exact = LifetimeFormula.EXACT.log(degrees.degree(c), lambda);
                assertThat(logs[c]).isCloseTo(exact, within(1e-11 * Math.max(1, exact)));
            }
        }
    }
}
