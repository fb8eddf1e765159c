package org.sisnet.theory.degree.internal.stationary;

import org.sisnet.theory.internal.LinkedClasses;

/**
 * The response of the master equations: the stationary solution of Eq. A1 of St-Onge et al. (2018), if the neighbours
 * change state at fixed rates. {@link StarCounts} solves each degree.
 */
final class AmeResponse implements StationaryResponse {
    @Override
    public EdgeCounts respond(LinkedClasses classes, NeighbourRates rates) {
        StarCounts counts = new StarCounts(classes.kmax(), rates);
        EdgeCounts.Accumulator total = new EdgeCounts.Accumulator();
        double[] terms = new double[EdgeCounts.TERMS];
        for (int c = 0; c < classes.size(); c++) {
            boolean rare = classes.isRare(c);
            double logFactor = counts.count(classes.degrees()[c], rare ? 1 : classes.weights()[c], terms);
            total.add(terms, logFactor, rare ? classes.logWeights()[c] : 0);
        }
        return total(total, rates);
    }

    private static EdgeCounts total(EdgeCounts.Accumulator sums, NeighbourRates rates) {
        return sums.total(
                rates,
                rates.logAS(),
                rates.aI().log(),
                rates.d().log(),
                rates.lambda().log());
    }

    @Override
    public ClassCounter counter(int kmax, NeighbourRates rates) {
        StarCounts counts = new StarCounts(kmax, rates);
        return new ClassCounter() {
            @Override
            public double count(int k, double[] terms) {
                return counts.count(k, 1, terms);
            }

            @Override
            public EdgeCounts total(EdgeCounts.Accumulator sums) {
                return AmeResponse.total(sums, rates);
            }
        };
    }

    @Override
    public double[][] states(int k, NeighbourRates rates) {
        return new StarChain(k, rates).states(k);
    }
}
