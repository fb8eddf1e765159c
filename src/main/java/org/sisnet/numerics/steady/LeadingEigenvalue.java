package org.sisnet.numerics.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;

/**
 * The eigenvalue of a Jacobian J with the largest real part, which decides whether a rest point is stable.
 *
 * <p>Arnoldi's method on (σI − J)⁻¹ first finds the eigenvalues nearest to σ (Saad 2011, chapters 6 and 8). A growing mode
 * is nearer to a positive σ of its own size than the decaying modes of that size are. So σ steps down through all the time
 * scales of the system, and each σ answers for the eigenvalues of about its own size.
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
            Scan scan = scan(Arnoldi.filtering(linear, shift, disturbance), shift, shift <= slowest);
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
        List<LeadingEigenvalue> earlier = extend(arnoldi, shift);
        while (arnoldi.steps() < MAX_VECTORS) {
            List<LeadingEigenvalue> values = arnoldi.isExhausted() ? earlier : extend(arnoldi, shift);
            List<LeadingEigenvalue> settled = new ArrayList<>();
            boolean hasSlower = false;
            boolean doubtful = false;
            for (LeadingEigenvalue value : values) {
                if (!last && value.modulus() < shift / REACH) {
                    hasSlower = true;
                } else if (value.modulus() <= shift * REACH) {
                    if (arnoldi.isExhausted() || earlier.stream().anyMatch(value::matches)) {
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

    private static List<LeadingEigenvalue> extend(Arnoldi arnoldi, double shift) {
        arnoldi.extend(STRIDE);
        return arnoldi.estimates().stream()
                .map(value -> new LeadingEigenvalue(value.real(), Math.abs(value.imaginary()), SETTLED * shift))
                .toList();
    }

    private boolean matches(LeadingEigenvalue other) {
        return StrictMath.hypot(real - other.real, imaginary - other.imaginary) <= resolution;
    }
}
