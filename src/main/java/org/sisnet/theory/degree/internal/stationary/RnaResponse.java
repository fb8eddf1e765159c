package org.sisnet.theory.degree.internal.stationary;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.sisnet.theory.internal.LinkedClasses;

/**
 * The response of RNA: the averages in Eq. 5 of St-Onge et al. (2018), if the neighbours change state at fixed rates.
 * {@link RnaStationaryClass} gives ρ_k and θ_k for each degree, and the {@link EdgeCounts} are
 *
 * <pre>
 * si = ⟨k(1 − ρ_k)θ_k⟩           isi = ⟨k(k − 1)(1 − ρ_k)θ_k²⟩
 * ss = ⟨k(1 − ρ_k)(1 − θ_k)⟩     ssi = ⟨k(k − 1)(1 − ρ_k)θ_k(1 − θ_k)⟩</pre>
 *
 * <p>Eq. 5 then reads Ω^S = λ ssi/ss and Ω^I = λ(1 + isi/si), which the {@link Closure} demands.
 */
final class RnaResponse implements StationaryResponse {
    /**
     * For speed, this many classes are added in an ordinary sum. Only the sums of these blocks are added with
     * compensation for rounding.
     */
    private static final int BLOCK = 64;

    @Override
    public EdgeCounts respond(LinkedClasses classes, NeighbourRates rates) {
        RnaParameters parameters = RnaParameters.of(rates);
        RnaStationaryClass state = new RnaStationaryClass(rates, parameters);
        EdgeCounts.Accumulator total = new EdgeCounts.Accumulator();
        double[] terms = new double[EdgeCounts.TERMS];
        int[] degrees = classes.degrees();
        int c = 0;
        while (c < degrees.length) {
            // All the terms of a block must have the same scale. A rare class has a scale of its own, so it is a block
            // by itself. The scale also changes at the degree κ, so a block ends there.
            Arrays.fill(terms, 0);
            boolean active = state.isActive(degrees[c]);
            double logFactor = state.logFactor(degrees[c]);
            if (classes.isRare(c)) {
                addClass(state, degrees[c], 1, terms);
                total.add(terms, logFactor, classes.logWeights()[c++]);
                continue;
            }
            int end = Math.min(degrees.length, c + BLOCK);
            for (; c < end && !classes.isRare(c) && state.isActive(degrees[c]) == active; c++) {
                addClass(state, degrees[c], classes.weights()[c], terms);
            }
            total.add(terms, logFactor, 0);
        }
        return total(total, rates, parameters);
    }

    private static EdgeCounts total(EdgeCounts.Accumulator sums, NeighbourRates rates, RnaParameters parameters) {
        Gradient logBeta = parameters.betaOverAS().log().add(rates.logAS());
        return sums.total(
                rates,
                parameters.alphaExcess(),
                logBeta,
                parameters.g(),
                rates.lambda().log());
    }

    @Override
    public ClassCounter counter(int kmax, NeighbourRates rates) {
        RnaParameters parameters = RnaParameters.of(rates);
        RnaStationaryClass state = new RnaStationaryClass(rates, parameters);
        return new ClassCounter() {
            @Override
            public double count(int k, double[] terms) {
                addClass(state, k, 1, terms);
                return state.logFactor(k);
            }

            @Override
            public EdgeCounts total(EdgeCounts.Accumulator sums) {
                return RnaResponse.total(sums, rates, parameters);
            }
        };
    }

    private static void addClass(RnaStationaryClass state, int k, double weight, double[] terms) {
        state.solve(k);
        double n = k - 1;
        double stubs = weight * k * state.notRho;
        double si = stubs * state.scaledTheta;
        terms[EdgeCounts.SI] += si;
        terms[EdgeCounts.ISI] += si * n * state.theta;
        terms[EdgeCounts.SSI] += si * n * state.notTheta;
        terms[EdgeCounts.SS] += stubs * state.notTheta;
        RnaStationaryDerivatives.add(state, n, stubs, si, terms);
    }
}
