package org.sisnet.theory.degree.internal.stationary;

import java.util.function.DoubleUnaryOperator;
import org.sisnet.numerics.Sum;
import org.sisnet.numerics.steady.Roots;
import org.sisnet.theory.degree.internal.classes.Binomial;
import org.sisnet.theory.degree.internal.classes.DegreeValues;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The stationary states of PHMF, which at infinite ω are those of HMF. In both theories a neighbour of a susceptible
 * node is infected with one probability θ, whatever the degree.
 *
 * <p>Let x = λθ, so that a node of degree k is susceptible with the probability s_k = 1/(1 + kx). The equation of the
 * S–I edges then gives
 *
 * <pre>
 * λ = (1 + c x q)/(c q + c′ h),   q = ⟨k(k − 1)s_k⟩/⟨k s_k⟩,   h = ⟨k² s_k⟩/⟨k⟩</pre>
 *
 * <p>Here c = 2/(2 + ω) and c′ = 1 − c weigh the static and the infinitely rewired network, and the code calls them
 * {@code quenched} and {@code annealed}. The right side grows with x, so each λ above the threshold has one root.
 */
final class PhmfBranch implements StationaryBranch {
    private final LinkedClasses classes;
    private final double quenched;
    private final double annealed;
    private final double qAtThreshold;
    private final double threshold;

    PhmfBranch(LinkedClasses classes, double omega) {
        this.classes = classes;
        this.quenched = 2 / (2 + omega);
        this.annealed = Double.isInfinite(omega) ? 1 : omega / (2 + omega);
        this.qAtThreshold = sum(k -> k * (k - 1)) / classes.stubs();
        this.threshold = classes.size() == 0 ? Double.POSITIVE_INFINITY : 1 / (qAtThreshold + annealed);
    }

    @Override
    public double threshold() {
        return threshold;
    }

    @Override
    public double thresholdError() {
        return THRESHOLD_ROUNDING;
    }

    @Override
    public Observables above(double excess, Wanted wanted) {
        double logExcess = StrictMath.log(excess);
        double logX = Roots.ofIncreasing(
                at -> at
                        - logExcess
                        + StrictMath.log(averages(StrictMath.exp(at)).excessOverX()),
                logExcess + StrictMath.log(threshold),
                1,
                EPSILON);
        double x = StrictMath.exp(logX);
        double lambda = threshold * (1 + excess);
        Averages at = averages(x);
        double theta = Math.min(1, x / lambda);
        double edgePrevalence = Math.min(1, x * at.h());
        // φ comes from the balance of the edges between infected nodes. Taking it as 1 minus the share of their edges
        // that lead to susceptible nodes would lose the digits of a small φ.
        double phi = Math.min(1, quenched * (1 + theta * at.q()) / (1 + at.q()) + annealed * edgePrevalence);
        double slope = lambdaSlope(x, lambda, at);
        DegreeValues values = DegreeValues.stationary(wanted);
        for (int place = 0; place < wanted.degrees().length; place++) {
            int k = wanted.degrees()[place];
            if (k == 0) {
                values.setHealthy(place);
                continue;
            }
            double notRhoK = 1 / (1 + k * x);
            double rhoK = k * x / (1 + k * x);
            values.set(place, rhoK, theta, phi);
            values.setZeta(place, k * notRhoK * notRhoK / slope);
            // The master equations use this branch only at infinite ω or k = 1, where the neighbours are independent.
            if (wanted.neighbourCounts()) {
                values.setCounts(
                        place, Binomial.terms(k, theta, 1 - theta, notRhoK), Binomial.terms(k, phi, 1 - phi, rhoK));
            }
        }
        double sensitivity = threshold * at.excessOverX() / slope;
        double error = EPSILON * (8 + 2 * Math.abs(logX) + sensitivity * (8 + 2 * Math.abs(logExcess)));
        double rho = Math.min(1, x * at.susceptibleStubs() * StrictMath.exp(classes.logScale()));
        return values.withAverages(rho, edgePrevalence).withError(error);
    }

    /** The averages at one x: ⟨k s_k⟩, q, h, and (λ/λ_c − 1)/x. */
    private record Averages(double susceptibleStubs, double q, double h, double excessOverX) {}

    private Averages averages(double x) {
        Sum stubs = new Sum();
        Sum pairs = new Sum();
        Sum cubes = new Sum();
        Sum spread = new Sum();
        for (int c = 0; c < classes.size(); c++) {
            double k = classes.degrees()[c];
            double term = classes.weights()[c] * k / (1 + k * x);
            double deviation = k - 1 - qAtThreshold;
            stubs.add(term);
            pairs.add(term * (k - 1));
            cubes.add(term * k * k);
            spread.add(term * deviation * deviation);
        }
        double q = pairs.value() / stubs.value();
        double h = (pairs.value() + stubs.value()) / classes.stubs();
        // λ/λ_c = (1 + x rise)(1 + x fall), where the first factor is the numerator of λ and the second comes from the
        // fall of its denominator. The amounts by which q and h have dropped since x = 0 are written as x times sums of
        // positive terms. So λ/λ_c − 1 keeps its digits however small it is.
        double qDrop = spread.value() / ((1 + (1 + qAtThreshold) * x) * stubs.value());
        double hDrop = cubes.value() / classes.stubs();
        double rise = quenched * q;
        double fall = (quenched * qDrop + annealed * hDrop) / (quenched * q + annealed * h);
        return new Averages(stubs.value(), q, h, rise + fall + x * rise * fall);
    }

    /** dλ/dx. The derivative −dq/dx is written as a sum of squares, so that no digits are lost in a subtraction. */
    private double lambdaSlope(double x, double lambda, Averages at) {
        double q = at.q();
        double qDecline = sum(k -> k * square((k - 1 - q) / (1 + k * x))) / ((1 + (1 + q) * x) * at.susceptibleStubs());
        double hDecline = sum(k -> k * square(k / (1 + k * x))) / classes.stubs();
        return (quenched * (q + (lambda - x) * qDecline) + annealed * lambda * hDecline)
                / (quenched * q + annealed * at.h());
    }

    private double sum(DoubleUnaryOperator ofDegree) {
        Sum sum = new Sum();
        for (int c = 0; c < classes.size(); c++) {
            sum.add(classes.weights()[c] * ofDegree.applyAsDouble(classes.degrees()[c]));
        }
        return sum.value();
    }

    private static double square(double value) {
        return value * value;
    }
}
