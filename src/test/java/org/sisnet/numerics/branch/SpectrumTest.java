package org.sisnet.numerics.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.numerics.ode.ShiftedJacobian;
import org.sisnet.numerics.steady.Eigenvalue;

/** One pair of eigenvalues is hidden among 4000 decaying ones, which lie between 0.01 and 1000 in size. */
class SpectrumTest {
    /** Independent pairs of unknowns, each with the eigenvalues real ± i·imaginary. */
    private record Rotors(double[] real, double[] imaginary) implements BranchSystem {
        @Override
        public int size() {
            return 2 * real.length;
        }

        @Override
        public void start(double[] state) {}

        @Override
        public void rates(double[] state, double[] rates) {
            throw new UnsupportedOperationException("a spectrum needs only the Jacobian");
        }

        @Override
        public double fastestRate() {
            return 1000;
        }

        @Override
        public void magnitudes(double[] state, double[] magnitudes) {
            Arrays.fill(magnitudes, 1);
        }

        @Override
        public double resolution() {
            return 1e-12;
        }

        @Override
        public List<double[]> starts() {
            return List.of();
        }

        @Override
        public ShiftedJacobian jacobian() {
            return new ShiftedJacobian() {
                private double shift;

                @Override
                public void factor(double[] state, int size, double shift) {
                    this.shift = shift;
                }

                @Override
                public void solve(double[] vector) {
                    for (int i = 0; i < real.length; i++) {
                        double a = shift - real[i];
                        double b = imaginary[i];
                        double x = vector[2 * i];
                        double y = vector[2 * i + 1];
                        vector[2 * i] = (a * x - b * y) / (a * a + b * b);
                        vector[2 * i + 1] = (b * x + a * y) / (a * a + b * b);
                    }
                }
            };
        }
    }

    /** A fast oscillation that barely grows is far from every real shift, and is what plain Arnoldi overlooks. */
    @ParameterizedTest
    @CsvSource({"1e-4, 300", "1e-6, 2", "-0.005, 40", "-0.009, 0.02", "1e-9, 0", "700, 0"})
    void findsTheRightmostEigenvalueAtAnyFrequency(double real, double imaginary) {
        SplittableRandom random = new SplittableRandom(5);
        double[] reals = random.doubles(2000, -2, 3).map(x -> -Math.pow(10, x)).toArray();
        double[] imaginaries =
                Arrays.stream(reals).map(x -> 0.3 * x * random.nextDouble()).toArray();
        reals[777] = real;
        imaginaries[777] = imaginary;
        Spectrum spectrum = new Spectrum(new Rotors(reals, imaginaries), new double[4000]);
        assertThat(spectrum.found().stream().filter(value -> value.real() > 0))
                .hasSize(real < 0 ? 0 : imaginary == 0 ? 1 : 2);
        Eigenvalue rightmost = spectrum.rightmost().orElseThrow();
        double tolerance = 1e-9 * Math.hypot(real, imaginary);
        assertThat(rightmost.real()).isCloseTo(real, within(tolerance));
        assertThat(Math.abs(rightmost.imaginary())).isCloseTo(imaginary, within(tolerance));
    }
}
