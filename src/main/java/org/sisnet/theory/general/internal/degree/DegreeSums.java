package org.sisnet.theory.general.internal.degree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Transition;
import org.sisnet.theory.general.internal.equations.DegreeSum;
import org.sisnet.theory.general.internal.equations.RateShape;
import org.sisnet.theory.internal.DegreeQuadrature;
import org.sisnet.theory.internal.LinkedClasses;
import org.sisnet.theory.internal.core.Network;

/**
 * Sums over few degrees for one model, at ever finer levels. A {@link DegreeQuadrature} needs rates that are smooth in k.
 * So the rates are tried at every degree of the network, and the sum is cut wherever one has a jump, a kink or a narrow
 * peak. A model with a rate that is not linear is always summed whole.
 */
final class DegreeSums {
    /** Smoothness is judged by the divided differences of this order. */
    private static final int ORDER = 4;

    /** A rate f is smooth while k⁴ |f⁗| / 4! stays below this many times |f|, as it does for k⁻⁸ and k¹². */
    private static final double SMOOTH = 500;

    /** A departure from smoothness by less than this share of a rate's largest value so far is rounding. */
    private static final double ROUNDING = 1e-13;

    /** The quadratures of the stretches between the cuts. */
    private record Stretches(List<DegreeQuadrature> quadratures) {}

    private final Network network;
    private final LinkedClasses classes;
    private final List<DegreeQuadrature> stretches;

    DegreeSums(Network network, ContagionModel model) {
        this.network = network;
        classes = network.shared(
                "linked classes of any model", LinkedClasses.class, () -> LinkedClasses.of(network.degrees()));
        if (!RateShape.isLinear(model) || !new DegreeQuadrature(classes).isNeeded()) {
            stretches = List.of();
            return;
        }
        BitSet cuts = new BitSet();
        int n = model.states().size();
        model.transitions().stream()
                .filter(transition -> !RateShape.isPlain(transition.rate(), n))
                .forEach(transition -> markCuts(transition, n, cuts));
        stretches = network.shared(List.of("quadrature of any model", cuts), Stretches.class, () -> cutAt(cuts))
                .quadratures();
    }

    /** Marks each class that must begin a new stretch. */
    private void markCuts(Transition transition, int n, BitSet cuts) {
        int[] degrees = classes.degrees();
        double[][] window = new double[ORDER + 1][];
        double[] largest = new double[n];
        double[] weights = new double[ORDER + 1];
        for (int last = 0; last < degrees.length; last++) {
            System.arraycopy(window, 1, window, 0, ORDER);
            window[ORDER] = RateShape.corners(transition, degrees[last], n);
            int first = last - ORDER;
            if (first < 0) {
                continue;
            }
            if (first == 0
                    || degrees[last] - degrees[first] != ORDER
                    || degrees[last - 1] - degrees[first - 1] != ORDER) {
                differenceWeights(degrees, first, weights);
            }
            double squared = (double) degrees[first] * degrees[first];
            for (int c = 0; c < n; c++) {
                double difference = 0;
                double spread = 0;
                double size = 0;
                for (int j = 0; j <= ORDER; j++) {
                    difference += weights[j] * window[j][c];
                    spread += Math.abs(weights[j]);
                    size = Math.max(size, window[j][c]);
                }
                largest[c] = Math.max(largest[c], size);
                if (Math.abs(difference) > SMOOTH * size / (squared * squared) + ROUNDING * spread * largest[c]) {
                    cuts.set(first + 1, last + 1);
                }
            }
        }
    }

    private static void differenceWeights(int[] degrees, int first, double[] weights) {
        for (int j = 0; j <= ORDER; j++) {
            double product = 1;
            for (int other = 0; other <= ORDER; other++) {
                product *= other == j ? 1 : degrees[first + j] - degrees[first + other];
            }
            weights[j] = 1 / product;
        }
    }

    private Stretches cutAt(BitSet cuts) {
        List<DegreeQuadrature> quadratures = new ArrayList<>();
        for (int from = 0, to; from < classes.size(); from = to) {
            int next = cuts.nextSetBit(from + 1);
            to = next < 0 ? classes.size() : next;
            quadratures.add(new DegreeQuadrature(new LinkedClasses(
                    Arrays.copyOfRange(classes.degrees(), from, to),
                    Arrays.copyOfRange(classes.weights(), from, to),
                    Arrays.copyOfRange(classes.logWeights(), from, to),
                    classes.logScale(),
                    classes.stubs())));
        }
        return new Stretches(quadratures);
    }

    /**
     * The sum at a level, from 0.
     *
     * @param riders degrees to include, with the weight 0 unless the sum needs them
     */
    DegreeSum atLevel(int level, int[] riders) {
        List<LinkedClasses> parts = stretches.isEmpty()
                ? List.of(classes)
                : stretches.stream()
                        .map(stretch -> stretch.atLevel(level, new int[0]))
                        .toList();
        TreeMap<Integer, Double> weights = new TreeMap<>();
        Arrays.stream(riders).forEach(k -> weights.put(k, 0.0));
        if (network.degrees().kmin() == 0) {
            weights.put(0, network.degrees().probability(0));
        }
        double scale = StrictMath.exp(classes.logScale());
        for (LinkedClasses part : parts) {
            for (int c = 0; c < part.size(); c++) {
                weights.put(part.degrees()[c], part.weights()[c] * scale);
            }
        }
        return new DegreeSum(
                weights.keySet().stream().mapToInt(k -> k).toArray(),
                weights.values().stream().mapToDouble(weight -> weight).toArray(),
                parts.stream().mapToInt(LinkedClasses::size).sum() == classes.size());
    }
}
