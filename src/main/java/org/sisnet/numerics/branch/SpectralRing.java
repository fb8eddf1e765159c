package org.sisnet.numerics.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sisnet.ConvergenceException;
import org.sisnet.numerics.steady.Arnoldi;
import org.sisnet.numerics.steady.Eigenvalue;

/**
 * The eigenvalues whose modulus is within a factor {@link #REACH} of one shift.
 *
 * <p>An iterative method can overlook an eigenvalue, so its absence is tested. Let p be the polynomial whose roots are the
 * estimates θ of {@link Arnoldi}, and let v be the random start. If T had another eigenvalue μ, with the unit left
 * eigenvector w, then |p(μ)| |w·v| ≤ ‖p(T)v‖. The right side is known. For N unknowns, the chance that |w·v| is below
 * δ/√N is about δ. So wherever |p| exceeds ‖p(T)v‖ √N/δ, an eigenvalue can hide only with the chance δ. Away from its
 * roots, |p| is least on the boundary of a region, so only the boundary has to be tried.
 */
final class SpectralRing {
    static final double REACH = 5;

    /** The chance δ. */
    private static final double CHANCE_OF_MISS = 1e-6;

    /** Estimates are taken from this factor beyond the ring, so that none is lost on the border of two rings. */
    private static final double OVERLAP = 1.2;

    // The residuals below which an estimate is an eigenvalue, and below which it is a useful guess at one.
    private static final double CONVERGED = 1e-10;
    private static final double ROUGH = 1e-4;

    /** A second eigenvalue within this relative distance of a converged one is not looked for. */
    private static final double APART = 1e-6;

    private static final int STRIDE = 8;
    private static final int MAX_STEPS = 240;

    /** The number of points that are tried along each part of the boundary. */
    private static final int SAMPLES = 12;

    /** An estimate of an eigenvalue of J, its image θ, and its residual. */
    private record Estimate(Eigenvalue value, Eigenvalue image, double residual) {
        boolean isConverged() {
            return residual <= CONVERGED;
        }
    }

    private final Arnoldi arnoldi;
    private final double shift;
    private final double logBound;
    private final boolean innermost;
    private List<Estimate> estimates = List.of();
    private boolean hasSlower;

    /** @param innermost whether the ring must reach down to 0 in any case */
    SpectralRing(Arnoldi arnoldi, double shift, int unknowns, boolean innermost) {
        this.arnoldi = arnoldi;
        this.shift = shift;
        this.logBound = StrictMath.log(Math.sqrt(unknowns) / CHANCE_OF_MISS);
        this.innermost = innermost;
    }

    double shift() {
        return shift;
    }

    /** Whether there are eigenvalues inside the ring, which the next ring must find. If not, this one reaches to 0. */
    boolean hasSlower() {
        return hasSlower;
    }

    /**
     * Works on until every eigenvalue of the ring that lies right of a vertical line is known.
     *
     * @param onlyRightmost whether the line moves on to each eigenvalue that is found right of it
     */
    void resolve(double line, boolean onlyRightmost) {
        if (arnoldi.steps() == 0) {
            extend();
        }
        while (true) {
            if (!onlyRightmost) {
                hasSlower = !innermost && estimates.stream().anyMatch(one -> one.value.modulus() < shift / REACH);
            }
            double moved =
                    rightmost().filter(_ -> onlyRightmost).map(Eigenvalue::real).orElse(line);
            if (arnoldi.isExhausted() || hidesNothing(Math.max(line, moved))) {
                return;
            }
            if (arnoldi.steps() >= MAX_STEPS) {
                throw new ConvergenceException(
                        onlyRightmost
                                ? "the leading eigenvalue lies in a dense cluster, and could not be singled out"
                                : "the stability of an equilibrium could not be decided");
            }
            extend();
        }
    }

    private void extend() {
        arnoldi.extend(Math.max(STRIDE, arnoldi.steps() / 3));
        estimates = arnoldi.estimates().stream()
                .map(value -> new Estimate(
                        value,
                        arnoldi.image(value),
                        value.modulus() <= OVERLAP * REACH * shift ? arnoldi.residual(value) : 1))
                .toList();
    }

    /** The eigenvalues of the ring that are known at least roughly. */
    List<Eigenvalue> found() {
        return within().stream()
                .filter(one -> one.residual <= ROUGH)
                .map(Estimate::value)
                .toList();
    }

    /** The rightmost of the converged eigenvalues. */
    Optional<Eigenvalue> rightmost() {
        return within().stream()
                .filter(Estimate::isConverged)
                .map(Estimate::value)
                .max(Comparator.comparingDouble(Eigenvalue::real));
    }

    private double innerRadius() {
        return hasSlower ? shift / REACH : 0;
    }

    private List<Estimate> within() {
        return estimates.stream()
                .filter(one -> one.value.modulus() >= innerRadius() / OVERLAP)
                .filter(one -> one.value.modulus() <= OVERLAP * REACH * shift)
                .toList();
    }

    private boolean hidesNothing(double line) {
        List<Eigenvalue> points = boundary(line);
        for (Estimate one : within()) {
            if (one.value.real() >= line) {
                if (!one.isConverged()) {
                    return false;
                }
                points.add(one.value);
            }
        }
        double least = logBound + arnoldi.logRemainder();
        return points.stream().allMatch(point -> logPolynomial(arnoldi.image(point)) >= least);
    }

    /** The logarithm of |p|. At a converged root, it is the value at the distance {@link #APART}. */
    private double logPolynomial(Eigenvalue theta) {
        double sum = 0;
        double product = 1;
        for (Estimate one : estimates) {
            double x = theta.real() - one.image.real();
            double y = theta.imaginary() - one.image.imaginary();
            double near = one.isConverged() ? APART * one.image.modulus() : 0;
            product *= Math.max(x * x + y * y, near * near);
            if (product < 1e-100 || product > 1e100) {
                sum += StrictMath.log(product);
                product = 1;
            }
        }
        return (sum + StrictMath.log(product)) / 2;
    }

    /**
     * Points on the upper half of the boundary of the ring's part that lies right of a line. They are evenly spread, and
     * include the nearest one to each estimate.
     */
    private List<Eigenvalue> boundary(double line) {
        double inner = innerRadius();
        double outer = REACH * shift;
        List<Eigenvalue> guides = new ArrayList<>();
        estimates.forEach(one -> guides.add(new Eigenvalue(one.value.real(), Math.abs(one.value.imaginary()))));
        IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> new Eigenvalue(
                        StrictMath.cos(Math.PI * i / SAMPLES) * outer, StrictMath.sin(Math.PI * i / SAMPLES) * outer))
                .forEach(guides::add);
        List<Eigenvalue> points = new ArrayList<>();
        for (double radius : inner > 0 ? new double[] {inner, outer} : new double[] {outer}) {
            for (Eigenvalue guide : guides) {
                double scale = radius / guide.modulus();
                if (guide.real() * scale >= line) {
                    points.add(new Eigenvalue(guide.real() * scale, guide.imaginary() * scale));
                }
            }
        }
        if (Math.abs(line) < outer) {
            double low = Math.sqrt(Math.max(0, inner * inner - line * line));
            double high = Math.sqrt(outer * outer - line * line);
            guides.forEach(guide -> points.add(new Eigenvalue(line, Math.clamp(guide.imaginary(), low, high))));
            IntStream.range(0, SAMPLES)
                    .forEach(i -> points.add(new Eigenvalue(line, Math.max(low, Math.scalb(high, -i)))));
        }
        return points.stream().distinct().collect(Collectors.toCollection(ArrayList::new));
    }
}
