package org.sisnet.theory.degree.internal.stationary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.network.DegreeDistribution.histogram;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sisnet.theory.internal.LinkedClasses;

class ClosureTest {
    @Test
    void theJacobianMatchesFiniteDifferences() {
        var classes = LinkedClasses.of(histogram(new int[] {1, 4, 30, 3000}, new double[] {1, 1, 0.01, 1e-120}));
        for (StationaryResponse response : List.of(new RnaResponse(), new AmeResponse())) {
            Closure closure = new Closure(classes, 0.7, response);
            for (double logAS : new double[] {-800, -8, 1}) {
                double[] y = {logAS, 0.3, -0.5};
                ClosurePoint point = closure.at(0.2, y);
                double step = 1e-5;
                for (int j = 0; j <= Closure.UNKNOWNS; j++) {
                    double[] above = shifted(closure, y, j, step);
                    double[] below = shifted(closure, y, j, -step);
                    for (int i = 0; i < Closure.UNKNOWNS; i++) {
                        double slope = (above[i] - below[i]) / (2 * step);
                        assertThat(point.conditions()[i].getPartialDerivative(j))
                                .isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
                    }
                }
            }
        }
    }

    private static double[] shifted(Closure closure, double[] y, int direction, double step) {
        double[] moved = Arrays.copyOf(y, Closure.UNKNOWNS + 1);
        moved[direction] += step;
        return closure.at(0.2 * Math.exp(moved[Closure.UNKNOWNS]), moved).residual();
    }
}
