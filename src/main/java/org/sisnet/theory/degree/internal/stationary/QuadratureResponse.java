package org.sisnet.theory.degree.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sisnet.numerics.LinearOperator;
import org.sisnet.theory.internal.DegreePanel;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.LinkedClasses;

/**
 * A stationary response that is computed at only a few degrees, which a {@link DegreeQuadrature} picks.
 *
 * <p>Each sum starts from the same panels, which are ranges of degrees. It splits a panel until the panel's two highest
 * Chebyshev coefficients are negligible for every count. The error that remains is close to rounding, so the solvers
 * can treat the sum as exact.
 *
 * @param whole the response that sums over every degree
 */
record QuadratureResponse(DegreeQuadrature quadrature, StationaryResponse whole) implements StationaryResponse {
    /**
     * The logarithm of the tolerance on a panel's two highest Chebyshev coefficients, relative to the largest sum of
     * any panel. The true error of the panel is far smaller than those coefficients.
     */
    private static final double LOG_TOLERANCE = StrictMath.log(2e-12);

    private static final int[] COUNTS = {EdgeCounts.SI, EdgeCounts.ISI, EdgeCounts.SSI, EdgeCounts.SS};

    /**
     * The terms of each degree that a panel keeps, at weight 1. For each count, it also holds the logarithms of the
     * panel's sum and of the estimate of its error.
     */
    private record Summed(
            DegreePanel panel, double[][] terms, double[] logFactors, double[] logSums, double[] logErrors) {}

    @Override
    public EdgeCounts respond(LinkedClasses classes, NeighbourRates rates) {
        if (classes.size() < quadrature.classes().size() || !quadrature.isNeeded()) {
            return whole.respond(classes, rates);
        }
        ClassCounter counter = whole.counter(classes.kmax(), rates);
        List<Summed> parts = quadrature.octaves(DegreeQuadrature.FULL_ORDER).stream()
                .map(panel -> sum(panel, counter))
                .toList();
        for (int before = 0; before < parts.size(); ) {
            before = parts.size();
            parts = refine(parts, counter);
        }
        EdgeCounts.Accumulator total = new EdgeCounts.Accumulator();
        for (Summed part : parts) {
            DegreePanel panel = part.panel();
            boolean rare = classes.isRare(panel.commonest());
            for (int j = 0; j < panel.nodes().length; j++) {
                double weight = rare ? panel.shares()[j] : panel.weight(classes, j);
                total.add(
                        Arrays.stream(part.terms()[j])
                                .map(term -> weight * term)
                                .toArray(),
                        part.logFactors()[j],
                        rare ? classes.logWeights()[panel.commonest()] : 0);
            }
        }
        return counter.total(total);
    }

    private List<Summed> refine(List<Summed> parts, ClassCounter counter) {
        double[] allowed = new double[COUNTS.length];
        Arrays.setAll(
                allowed,
                count -> LOG_TOLERANCE
                        + parts.stream()
                                .mapToDouble(part -> part.logSums()[count])
                                .max()
                                .orElseThrow());
        List<Summed> finer = new ArrayList<>();
        for (Summed part : parts) {
            boolean coarse = false;
            for (int count = 0; count < COUNTS.length; count++) {
                coarse |= part.logErrors()[count] > allowed[count];
            }
            if (coarse) {
                quadrature.split(part.panel()).forEach(panel -> finer.add(sum(panel, counter)));
            } else {
                finer.add(part);
            }
        }
        return finer;
    }

    private Summed sum(DegreePanel panel, ClassCounter counter) {
        LinkedClasses classes = quadrature.classes();
        int size = panel.nodes().length;
        double[][] terms = new double[size][EdgeCounts.TERMS];
        double[] logFactors = new double[size];
        Arrays.setAll(logFactors, j -> counter.count(classes.degrees()[panel.nodes()[j]], terms[j]));
        double largest = Arrays.stream(logFactors).max().orElseThrow();
        double[] logSums = new double[COUNTS.length];
        double[] logErrors = new double[COUNTS.length];
        double[] values = new double[size];
        for (int count = 0; count < COUNTS.length; count++) {
            int at = COUNTS[count];
            boolean scaled = at != EdgeCounts.SS;
            Arrays.setAll(
                    values,
                    j -> scaled && logFactors[j] < largest
                            ? terms[j][at] * StrictMath.exp(logFactors[j] - largest)
                            : terms[j][at]);
            double logScale = classes.logWeights()[panel.commonest()] + (scaled ? largest : 0);
            logSums[count] = logScale + StrictMath.log(LinearOperator.dot(panel.shares(), values));
            logErrors[count] = logScale
                    + StrictMath.log(Arrays.stream(panel.tail())
                            .mapToDouble(row -> Math.abs(LinearOperator.dot(row, values)))
                            .sum());
        }
        return new Summed(panel, terms, logFactors, logSums, logErrors);
    }

    @Override
    public ClassCounter counter(int kmax, NeighbourRates rates) {
        return whole.counter(kmax, rates);
    }

    @Override
    public double[][] states(int k, NeighbourRates rates) {
        return whole.states(k, rates);
    }
}
