package org.sisnet.theory.degree.internal.stationary;

import java.util.List;
import org.hipparchus.analysis.differentiation.Gradient;
import org.sisnet.theory.degree.internal.classes.DegreeValues;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Observables;
import org.sisnet.theory.internal.core.Wanted;

/**
 * The results at a root of the {@link Closure}, in a form that can be extrapolated towards the threshold. Every value
 * is a smooth function of the excess E = λ/λ_c − 1, down to E = 0. To achieve that, a quantity that vanishes at the
 * threshold is held as log(quantity / E).
 */
final class ScaledState {
    // The values begin with log(a_S/E), the closure's e and u, and log(ρ/E).
    private static final int LOG_AS = 0;
    private static final int MEAN_OTHERS = 1;
    private static final int LOG_ODDS_OVER_AS = 2;
    private static final int LOG_RHO = 3;
    private static final int FIRST_CLASS = 4;

    // Three values follow for each degree that is asked for. The first is log(odds/E), with the odds ρ_k/(1 − ρ_k). The
    // second is d log odds / d log E. The third is Σ l(l − 1)s_kl / Σ l s_kl, which is the closure's e for this degree
    // alone.
    private static final int LOG_ODDS = 0;
    private static final int SLOPE = 1;
    private static final int OTHERS = 2;
    private static final int PER_CLASS = 3;

    private final double excess;
    private final double[] values;
    private final double error;

    private ScaledState(double excess, double[] values, double error) {
        this.excess = excess;
        this.values = values;
        this.error = error;
    }

    static ScaledState of(Closure closure, ClosurePoint point, double excess, int[] degrees) {
        NeighbourRates rates = point.rates();
        double logExcess = StrictMath.log(excess);
        double[] y = point.unknowns();
        Gradient logRho = logRho(point.counts(), rates);
        double[] values = new double[FIRST_CLASS + PER_CLASS * degrees.length];
        values[LOG_AS] = y[0] - logExcess;
        values[MEAN_OTHERS] = StrictMath.exp(y[1]);
        values[LOG_ODDS_OVER_AS] = y[2];
        values[LOG_RHO] = logRho.getValue() - logExcess;
        Gradient logEdgeOdds = new Gradient(y[0] + y[2], 1, 0, 1, 0);
        double error = Math.max(point.error(logRho), point.error(logEdgeOdds));
        for (int i = 0; i < degrees.length; i++) {
            if (degrees[i] > 0) {
                EdgeCounts counts = closure.response().respond(LinkedClasses.single(degrees[i]), rates);
                Gradient logOdds = logRho(counts, rates)
                        .subtract(counts.susceptibleStubs(rates)
                                .divide(degrees[i])
                                .log());
                int at = FIRST_CLASS + PER_CLASS * i;
                values[at + LOG_ODDS] = logOdds.getValue() - logExcess;
                values[at + SLOPE] = point.slope(logOdds) * excess / (1 + excess);
                values[at + OTHERS] = counts.isi().getValue() / counts.si().getValue();
                error = Math.max(error, point.error(logOdds));
            }
        }
        return new ScaledState(excess, values, error);
    }

    /** The logarithm of the prevalence. Infections balance recoveries, so ρ = λ Σ l s_kl. */
    static Gradient logRho(EdgeCounts counts, NeighbourRates rates) {
        return counts.logSi(rates).add(rates.lambda().log());
    }

    /**
     * The state at an excess, from the polynomial in E through the given states. Its error is estimated as twice the
     * change from leaving out the last state, plus the errors that the states bring with them.
     */
    static ScaledState extrapolate(List<ScaledState> anchors, double excess) {
        ScaledState fine = lagrange(anchors, excess);
        ScaledState coarse = lagrange(anchors.subList(0, anchors.size() - 1), excess);
        double change = 0;
        for (int i = 0; i < fine.values.length; i++) {
            boolean isCount = i == MEAN_OTHERS || (i >= FIRST_CLASS && (i - FIRST_CLASS) % PER_CLASS == OTHERS);
            double scale = isCount ? 1 + Math.abs(fine.values[i]) : 1;
            change = Math.max(change, Math.abs(fine.values[i] - coarse.values[i]) / scale);
        }
        return new ScaledState(excess, fine.values, fine.error + 2 * change);
    }

    private static ScaledState lagrange(List<ScaledState> anchors, double excess) {
        double[] values = new double[anchors.get(0).values.length];
        double error = 0;
        for (ScaledState anchor : anchors) {
            double weight = 1;
            for (ScaledState other : anchors) {
                weight *= other.excess == anchor.excess ? 1 : (excess - other.excess) / (anchor.excess - other.excess);
            }
            for (int i = 0; i < values.length; i++) {
                values[i] += weight * anchor.values[i];
            }
            error += Math.abs(weight) * anchor.error;
        }
        return new ScaledState(excess, values, error);
    }

    double error() {
        return error;
    }

    /**
     * The state at a smaller excess, on the assumption that the prevalence is proportional to E. No digit of that is
     * certain, so its relative error is given as at least 1.
     */
    ScaledState scaledTo(double smallerExcess) {
        return new ScaledState(smallerExcess, values, Math.max(1, error * excess / smallerExcess));
    }

    Observables observe(Closure closure, double lambda, Wanted wanted) {
        double logExcess = StrictMath.log(excess);
        double logAS = values[LOG_AS] + logExcess;
        NeighbourRates rates = closure.rates(
                new Gradient(lambda),
                new Gradient(logAS),
                new Gradient(values[MEAN_OTHERS]),
                new Gradient(values[LOG_ODDS_OVER_AS]));
        DegreeValues byDegree = DegreeValues.stationary(wanted);
        for (int place = 0; place < wanted.degrees().length; place++) {
            int k = wanted.degrees()[place];
            if (k == 0) {
                byDegree.setHealthy(place);
                continue;
            }
            describe(k, place, rates, byDegree);
            if (wanted.neighbourCounts()) {
                double[][] counts = closure.response().states(k, rates);
                byDegree.setCounts(place, counts[0], counts[1]);
            }
        }
        double logRho = values[LOG_RHO] + logExcess + closure.classes().logScale();
        return byDegree.withAverages(Math.min(1, StrictMath.exp(logRho)), fromLogOdds(logAS + values[LOG_ODDS_OVER_AS]))
                .withError(error + 2 * StationaryBranch.EPSILON * (Math.abs(logRho) + Math.abs(logExcess)));
    }

    private void describe(int k, int place, NeighbourRates rates, DegreeValues byDegree) {
        int at = FIRST_CLASS + PER_CLASS * place;
        double lambda = rates.lambda().getValue();
        double aI = rates.aI().getValue();
        double logOdds = values[at + LOG_ODDS] + StrictMath.log(excess);
        double notRho = fromLogOdds(-logOdds);
        double theta = StrictMath.exp(logOdds) / (lambda * k);
        // φ_k follows from the balance of the class's edges between infected nodes, in RNA and in the master equations
        // alike.
        double phi = (k * aI + 1 + values[at + OTHERS]) / (k * (aI + rates.d().getValue() + 1));
        double rhoOverExcess = StrictMath.exp(values[at + LOG_ODDS]) * notRho;
        double zeta = rhoOverExcess * notRho * values[at + SLOPE] * (1 + excess) / lambda;
        byDegree.set(place, fromLogOdds(logOdds), Math.min(1, theta), Math.min(1, phi));
        byDegree.setZeta(place, zeta);
    }

    private static double fromLogOdds(double logOdds) {
        double odds = StrictMath.exp(logOdds);
        return odds / (1 + odds);
    }
}
