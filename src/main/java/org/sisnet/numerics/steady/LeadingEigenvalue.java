package org.sisnet.numerics.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.LinearOperator;

/**
 * The eigenvalue of a Jacobian J with the largest real part, which decides whether a rest point is stable.
 *
 * <p>Arnoldi's method on (σI − J)⁻¹ first finds the eigenvalues nearest to σ (Saad 2011, chapters 6 and 8). A growing mode
 * is nearer to a positive σ of its own size than the decaying modes of that size are. So σ steps down through all the time
 * scales of the system, and each σ answers for the eigenvalues of about its own size. EJML finds the eigenvalues of the
 * small projected matrices; it has no method for large ones.
 *
 * @param real the rate of growth; −∞ if no eigenvalue was resolved and none can be positive
 * @param imaginary the angular frequency, which is not negative
 * @param resolution a part that is smaller than this cannot be told from 0
 */
public record LeadingEigenvalue(double real, double imaginary, double resolution) {
    /** A shift answers for the eigenvalues within this factor of it. Successive shifts overlap. */
    private static final double REACH = 10;

    private static final double SHIFT_RATIO = 60;

    /** The basis grows by this many vectors between two looks at the eigenvalues. */
    private static final int STRIDE = 8;

    private static final int MAX_VECTORS = 120;

    /** An eigenvalue has settled once it moves by less than this share of the shift between two looks. */
    private static final double SETTLED = 1e-6;

    /** The basis spans an invariant space once less than this share of a new vector lies outside it. */
    private static final double EXHAUSTED = 1e-11;

    public boolean grows() {
        return real > resolution;
    }

    /** Whether the mode oscillates, and neither grows nor decays. */
    public boolean circles() {
        return Math.abs(real) <= resolution && imaginary > REACH * REACH * resolution;
    }

    public double modulus() {
        return StrictMath.hypot(real, imaginary);
    }

    /**
     * The leading eigenvalue among the modes that a random disturbance of some unknowns excites.
     *
     * @param disturbed which unknowns are disturbed
     * @param fastest a rough bound on the eigenvalues
     * @param slowest the least shift that is tried. The resolution is a millionth of it
     * @throws ConvergenceException if an eigenvalue that may be positive does not settle
     */
    public static LeadingEigenvalue of(Linearised linear, IntPredicate disturbed, double fastest, double slowest) {
        SplittableRandom random = new SplittableRandom(1);
        double[] disturbance = IntStream.range(0, linear.state().length)
                .mapToDouble(i -> disturbed.test(i) ? random.nextDouble(-1, 1) : 0)
                .toArray();
        LeadingEigenvalue leading = new LeadingEigenvalue(Double.NEGATIVE_INFINITY, 0, 0);
        for (double shift = fastest; ; shift /= SHIFT_RATIO) {
            linear.factor(shift);
            Scan scan = scan(new Arnoldi(linear, disturbance), shift, shift <= slowest);
            for (LeadingEigenvalue value : scan.settled()) {
                // A conserved quantity has the eigenvalue 0, which must not hide a pair that circles.
                boolean kept = leading.circles() && !value.grows();
                if (!kept && (value.real > leading.real || (value.circles() && !leading.grows()))) {
                    leading = value;
                }
            }
            if (!scan.hasSlower()) {
                return leading;
            }
        }
    }

    /** The eigenvalues that one shift answers for, and whether it saw slower ones. */
    private record Scan(List<LeadingEigenvalue> settled, boolean hasSlower) {}

    private static Scan scan(Arnoldi arnoldi, double shift, boolean last) {
        List<LeadingEigenvalue> earlier = arnoldi.extend(shift);
        while (arnoldi.basis.size() < MAX_VECTORS) {
            List<LeadingEigenvalue> values = arnoldi.exhausted ? earlier : arnoldi.extend(shift);
            List<LeadingEigenvalue> settled = new ArrayList<>();
            boolean hasSlower = false;
            boolean doubtful = false;
            for (LeadingEigenvalue value : values) {
                if (!last && value.modulus() < shift / REACH) {
                    hasSlower = true;
                } else if (value.modulus() <= shift * REACH) {
                    if (arnoldi.exhausted || earlier.stream().anyMatch(value::matches)) {
                        settled.add(value);
                    } else {
                        doubtful |= value.grows();
                    }
                }
            }
            if (!doubtful) {
                return new Scan(settled, hasSlower);
            }
            earlier = values;
        }
        throw new ConvergenceException("the stability of a state at rest could not be decided");
    }

    private boolean matches(LeadingEigenvalue other) {
        return StrictMath.hypot(real - other.real, imaginary - other.imaginary) <= resolution;
    }

    /** An orthonormal basis of v, Tv, T²v, …, with T = (σI − J)⁻¹ and each unknown in units of its magnitude. */
    private static final class Arnoldi {
        private final Linearised linear;
        private final List<double[]> basis = new ArrayList<>();
        private final DMatrixRMaj projected = new DMatrixRMaj(MAX_VECTORS + STRIDE + 1, MAX_VECTORS + STRIDE);
        private boolean exhausted;
        private int columns;

        Arnoldi(Linearised linear, double[] disturbance) {
            this.linear = linear;
            double[] first = apply(disturbance);
            append(first, length(first), 0);
        }

        /** Grows the basis, and returns the eigenvalues of J that it now suggests. */
        List<LeadingEigenvalue> extend(double shift) {
            for (int count = 0; count < STRIDE && !exhausted; count++, columns++) {
                double[] next = apply(basis.get(columns));
                double whole = length(next);
                // The second round removes what rounding left of the earlier vectors.
                for (int round = 0; round < 2; round++) {
                    for (int row = 0; row <= columns; row++) {
                        projected.add(row, columns, removePart(next, basis.get(row)));
                    }
                }
                double rest = length(next);
                projected.set(columns + 1, columns, rest);
                append(next, rest, EXHAUSTED * whole);
            }
            return columns == 0 ? List.of() : eigenvalues(shift);
        }

        private void append(double[] vector, double length, double least) {
            if (!Double.isFinite(length)) {
                throw new ConvergenceException("the stability of a state at rest could not be decided");
            }
            exhausted = length <= least || basis.size() == vector.length;
            Arrays.setAll(vector, i -> vector[i] / length);
            basis.add(vector);
        }

        private List<LeadingEigenvalue> eigenvalues(double shift) {
            DMatrixRMaj square = CommonOps_DDRM.extract(projected, 0, columns, 0, columns);
            // The eigenvalues of σT − 1 are λ/(σ − λ). Those of slow modes lie apart there, and would crowd at 1 in σT.
            CommonOps_DDRM.scale(shift, square);
            IntStream.range(0, columns).forEach(i -> square.add(i, i, -1));
            var decomposition = DecompositionFactory_DDRM.eig(columns, false, false);
            if (!decomposition.decompose(square)) {
                throw new ConvergenceException("the stability of a state at rest could not be decided");
            }
            List<LeadingEigenvalue> values = new ArrayList<>();
            for (int i = 0; i < columns; i++) {
                double x = decomposition.getEigenvalue(i).real;
                double y = decomposition.getEigenvalue(i).imaginary;
                double factor = shift / ((1 + x) * (1 + x) + y * y);
                values.add(new LeadingEigenvalue(factor * (x + x * x + y * y), factor * Math.abs(y), SETTLED * shift));
            }
            return values;
        }

        private double[] apply(double[] vector) {
            double[] magnitudes = linear.magnitudes();
            double[] product = new double[vector.length];
            Arrays.setAll(product, i -> vector[i] * magnitudes[i]);
            linear.solver().solve(product);
            Arrays.setAll(product, i -> product[i] / magnitudes[i]);
            return product;
        }

        /** Removes a vector's part along a unit vector, and returns the size of that part. */
        private static double removePart(double[] vector, double[] unit) {
            double part = 0;
            for (int i = 0; i < vector.length; i++) {
                part += unit[i] * vector[i];
            }
            for (int i = 0; i < vector.length; i++) {
                vector[i] -= part * unit[i];
            }
            return part;
        }

        private static double length(double[] vector) {
            return Math.sqrt(LinearOperator.dot(vector, vector));
        }
    }
}
