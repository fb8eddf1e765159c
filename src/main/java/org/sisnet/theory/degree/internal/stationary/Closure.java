package org.sisnet.theory.degree.internal.stationary;

import org.hipparchus.analysis.differentiation.Gradient;
import org.sisnet.theory.internal.LinkedClasses;

/**
 * The conditions for a stationary state of RNA or of the master equations. Given the {@link NeighbourRates}, each
 * degree settles in some state. Those states in turn imply values of Ω^S, Ω^I and Θ, and so of the rates. The closure
 * demands that the implied rates be the given ones (St-Onge et al. 2018, Eqs. 3 and 5, or Eqs. 3 and A2).
 *
 * <p>There are three unknowns. The first is log a_S. The second is log e, where Ω^I = λ(1 + e): along an edge from an
 * infected to a susceptible node, e is the mean number of other infected neighbours of the susceptible one. The third
 * is u = log(Θ / ((1 − Θ) a_S)), which stays finite at the threshold.
 *
 * <p>Each residual is the implied value of an unknown minus the given one. The disease-free state has a_S = 0, so with
 * the logarithm as the unknown a solver cannot converge to it by mistake.
 */
record Closure(LinkedClasses classes, double omega, StationaryResponse response) {
    /**
     * The number of unknowns. A gradient holds the derivatives with respect to them, and then the one with respect to
     * log λ.
     */
    static final int UNKNOWNS = 3;

    /** This is added to e to keep log e finite. It is too small to change 1 + e. */
    private static final double LEAST_E = 1e-20;

    /** The conditions at a given λ. */
    ClosurePoint at(double lambda, double[] y) {
        Gradient rate = variable(UNKNOWNS, 0).exp().multiply(lambda);
        NeighbourRates rates = rates(rate, variable(0, y[0]), variable(1, y[1]).exp(), variable(2, y[2]));
        EdgeCounts counts = response.respond(classes, rates);
        return new ClosurePoint(y, rates, counts, residuals(rates, counts, y));
    }

    /** The conditions at the threshold. There a_S = 0, and log(λ / reference) takes its place as the first unknown. */
    ClosurePoint atThreshold(double reference, double[] y) {
        Gradient rate = variable(0, y[0]).exp().multiply(reference);
        Gradient logAS = rate.newInstance(Double.NEGATIVE_INFINITY);
        NeighbourRates rates = rates(rate, logAS, variable(1, y[1]).exp(), variable(2, y[2]));
        EdgeCounts counts = response.respond(classes, rates);
        Gradient[] residuals = residuals(rates, counts, y);
        // A positive residual tells the solver to raise an unknown. But if the infection grows, λ is above the
        // threshold and must fall, so the sign is reversed.
        residuals[0] = residuals[0].negate();
        return new ClosurePoint(y, rates, counts, residuals);
    }

    NeighbourRates rates(Gradient lambda, Gradient logAS, Gradient e, Gradient u) {
        Gradient odds = logAS.add(u).exp();
        Gradient rewiringToSusceptible = odds.add(1).reciprocal().multiply(omega);
        return new NeighbourRates(
                logAS,
                lambda.multiply(e.add(1)).add(rewiringToSusceptible.multiply(odds)),
                rewiringToSusceptible.add(1),
                lambda);
    }

    private Gradient[] residuals(NeighbourRates rates, EdgeCounts counts, double[] y) {
        // Infections balance recoveries at each degree, so the infected nodes have Σ k i_kl = λ Σ k l s_kl edge ends.
        // Like the counts that they are made of, that sum and the implied a_S are held divided by the given a_S.
        Gradient infectedStubs = counts.ssi().add(counts.isi()).add(counts.si()).multiply(rates.lambda());
        Gradient aS = counts.ssi()
                .multiply(rates.lambda())
                .divide(counts.ss())
                .add(infectedStubs.multiply(omega / classes.stubs()));
        Gradient odds = infectedStubs.divide(counts.susceptibleStubs(rates));
        return new Gradient[] {
            aS.log().add(counts.logScale()),
            counts.isi().divide(counts.si()).add(LEAST_E).log().subtract(variable(1, y[1])),
            odds.log().subtract(aS.log()).subtract(variable(2, y[2]))
        };
    }

    private static Gradient variable(int index, double value) {
        return Gradient.variable(UNKNOWNS + 1, index, value);
    }
}
