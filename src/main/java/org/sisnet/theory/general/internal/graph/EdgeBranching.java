package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.theory.general.internal.outbreak.ExposureLaw;
import org.sisnet.theory.general.internal.outbreak.ExposureRule;

/**
 * The branching process of PQMF, which is message passing (Karrer and Newman 2010). It is exact on a tree. An unknown
 * belongs to one end of an edge, and describes the neighbour j at the other end as if that edge were absent. With
 * t_l = s (1 − exp(−w X)) for each other neighbour l of j, at j's exposure X and the susceptible share s,
 *
 * <pre>
 * y_j = E[1 − Π_l (1 − t_l y_l)]
 * m_j = E[Π_l (1 − t_l y_l) (1 + Σ_l t_l m_l / (1 − t_l y_l))]
 * z_j = s [1 − Π_l (1 − E[1 − exp(−w X)] z_l)]
 * </pre>
 *
 * <p>A product that leaves out one neighbour is that over the neighbours before it times that over those after it, so
 * nothing is divided. The inner loops run over the points of an {@link ExposureRule}.
 */
final class EdgeBranching extends GraphBranching {
    /** What one kind of sweep averages over: for each end the chance of a transmission at each point, and the weights. */
    private static final class PointSum {
        final double[][] transmits;
        final double[] ofSource;
        final double[] ofOthers;

        PointSum(GraphPart part, DoubleFunction<double[]> ofWeight, double[] ofSource, double[] ofOthers) {
            Map<Double, double[]> known = new HashMap<>();
            transmits = Arrays.stream(part.weight)
                    .mapToObj(weight -> known.computeIfAbsent(weight, ofWeight::apply))
                    .toArray(double[][]::new);
            this.ofSource = ofSource;
            this.ofOthers = ofOthers;
        }
    }

    private final PointSum byExposure;
    private final PointSum byMean;

    // By the number of a node's ends that have been passed, and then by point.
    private final double[][] before;
    private final double[][] sizesBefore;

    EdgeBranching(GraphPart part, InfectionCourse course, ExposureRule rule) {
        super(part, course);
        byExposure = new PointSum(part, rule::transmits, rule.weights(true), rule.weights(false));
        ExposureLaw law = new ExposureLaw(course, false);
        double[] share = {susceptibleShare};
        byMean = new PointSum(part, weight -> new double[] {law.at(weight).hit()}, share, share);
        int degree = IntStream.range(0, part.size())
                .map(node -> part.first[node + 1] - part.first[node])
                .max()
                .orElseThrow();
        before = new double[degree + 1][byExposure.ofSource.length];
        sizesBefore = new double[degree + 1][byExposure.ofSource.length];
    }

    @Override
    int unknowns() {
        return part.ends.length;
    }

    @Override
    boolean isCertain() {
        return Arrays.stream(byMean.transmits).allMatch(chance -> susceptibleShare * chance[0] == 1);
    }

    @Override
    void passChances(double[] y, double[] image) {
        passAnyHit(byExposure, susceptibleShare, y, image, ofNode[LARGE]);
    }

    @Override
    void passInfections(double[] z, double[] image) {
        passAnyHit(byMean, 1, z, image, ofNode[REACHED]);
    }

    /** The chance of at least one hit is built up as p + (1 − p)h, which keeps the digits of a small one. */
    private void passAnyHit(PointSum average, double factor, double[] values, double[] image, double[] own) {
        int points = average.ofSource.length;
        double[] after = new double[points];
        double[] joint = new double[points];
        Arrays.fill(before[0], 0);
        for (int node = 0; node < part.size(); node++) {
            int first = part.first[node];
            int degree = part.first[node + 1] - first;
            for (int i = 0; i < degree; i++) {
                int end = part.ends[first + i];
                addHit(before[i], average.transmits[end], factor * values[end], before[i + 1]);
            }
            own[node] = mean(average.ofSource, before[degree]);
            Arrays.fill(after, 0);
            for (int i = degree - 1; i >= 0; i--) {
                int end = part.ends[first + i];
                addHit(before[i], after, 1, joint);
                image[end ^ 1] = mean(average.ofOthers, joint);
                addHit(after, average.transmits[end], factor * values[end], after);
            }
        }
    }

    private static void addHit(double[] earlier, double[] transmits, double value, double[] result) {
        for (int q = 0; q < transmits.length; q++) {
            result[q] = earlier[q] + (1 - earlier[q]) * (transmits[q] * value);
        }
    }

    /** The weights of a rule add up to 1 only within its accuracy, which must not lift a chance above 1. */
    private static double mean(double[] weights, double[] chances) {
        return Math.min(1, sum(weights, chances));
    }

    private static double sum(double[] weights, double[] values) {
        double even = weights.length % 2 == 1 ? weights[weights.length - 1] * values[weights.length - 1] : 0;
        double odd = 0;
        for (int q = 1; q < weights.length; q += 2) {
            even += weights[q - 1] * values[q - 1];
            odd += weights[q] * values[q];
        }
        return even + odd;
    }

    @Override
    void passSizes(double[] y, double[] m, double[] image) {
        int points = byExposure.ofSource.length;
        double[] after = new double[points];
        double[] sizesAfter = new double[points];
        double[] joint = new double[points];
        // The node itself is counted with the neighbours before, as one more size of 1.
        Arrays.fill(before[0], 1);
        Arrays.fill(sizesBefore[0], 1);
        for (int node = 0; node < part.size(); node++) {
            int first = part.first[node];
            int degree = part.first[node + 1] - first;
            for (int i = 0; i < degree; i++) {
                System.arraycopy(before[i], 0, before[i + 1], 0, points);
                System.arraycopy(sizesBefore[i], 0, sizesBefore[i + 1], 0, points);
                addBranch(part.ends[first + i], y, m, before[i + 1], sizesBefore[i + 1]);
            }
            ofNode[SMALL][node] = sum(byExposure.ofSource, before[degree]);
            ofNode[SMALL_SIZE][node] = sum(byExposure.ofSource, sizesBefore[degree]);
            Arrays.fill(after, 1);
            Arrays.fill(sizesAfter, 0);
            for (int i = degree - 1; i >= 0; i--) {
                double[] small = before[i];
                double[] sizes = sizesBefore[i];
                for (int q = 0; q < points; q++) {
                    joint[q] = sizes[q] * after[q] + small[q] * sizesAfter[q];
                }
                image[part.ends[first + i] ^ 1] = sum(byExposure.ofOthers, joint);
                addBranch(part.ends[first + i], y, m, after, sizesAfter);
            }
        }
    }

    /** Adds one neighbour to the chance that some branches all stay small, and to their mean size when they do. */
    private void addBranch(int end, double[] y, double[] m, double[] small, double[] sizes) {
        double[] transmits = byExposure.transmits[end];
        double large = susceptibleShare * Math.min(1, y[end]);
        double size = susceptibleShare * m[end];
        for (int q = 0; q < transmits.length; q++) {
            double staysSmall = 1 - transmits[q] * large;
            sizes[q] = sizes[q] * staysSmall + small[q] * (transmits[q] * size);
            small[q] *= staysSmall;
        }
    }
}
