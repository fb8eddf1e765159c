package org.sisnet.theory.general.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the linear equations of one small Markov chain by eliminating its states from the last to the first (Grassmann,
 * Taksar and Heyman 1985). The method never subtracts, so the smallest probability keeps its relative accuracy, which a
 * library's LU decomposition does not promise.
 *
 * <p>A chain is a square matrix, stored row by row. The entry (i, j) is the rate from state i to state j, and the entry (i, i)
 * is the rate at which state i leaks out of the chain. A state that has no way out when its turn comes is a
 * <em>root</em>: it is the first state of a set that the chain never leaves.
 */
final class StateElimination {
    private final int size;
    private final int[] roots;
    private final double[] masses;
    private final double[] sums;

    // The terms that {@link #solve} adds, in their order. Only those that the chain's moves can make nonzero are
    // listed.
    private final int[] sources;
    private final int[] targets;

    /** How many of the terms pass probability on to earlier states. The others gather it from earlier states. */
    private final int passing;

    StateElimination(ChainShape shape) {
        size = shape.size;
        roots = new int[size];
        masses = new double[size];
        sums = new double[size];
        double[] pattern = new double[size * size];
        IntStream.range(0, size).forEach(k -> pattern[k * size + k] = 1);
        IntStream.range(0, shape.from.length)
                .filter(move -> shape.to[move] != ChainShape.DROPPED)
                .forEach(move -> pattern[shape.from[move] * size + shape.to[move]] = 1);
        factor(pattern);
        int[] passed = IntStream.iterate(size * size - 1, at -> at >= 0, at -> at - 1)
                .filter(at -> at / size > at % size && pattern[at] > 0)
                .toArray();
        IntStream gathered = IntStream.range(0, size * size).filter(at -> at / size < at % size && pattern[at] > 0);
        int[] terms = IntStream.concat(Arrays.stream(passed), gathered).toArray();
        passing = passed.length;
        sources = Arrays.stream(terms).map(at -> at / size).toArray();
        targets = Arrays.stream(terms).map(at -> at % size).toArray();
    }

    /** Eliminates in place. The entry (k, k) becomes the whole rate out of state k at its turn. */
    void factor(double[] q) {
        int reach = 0;
        for (int k = size - 1; k >= 0; k--) {
            int row = k * size;
            int last = Math.max(reach, k);
            double leak = q[row + k];
            double out = leak;
            for (int j = 0; j < last; j++) {
                out += remains(q, j, k) ? q[row + j] : 0;
            }
            q[row + k] = out;
            reach = out == 0 ? Math.max(reach, k + 1) : reach;
            for (int i = 0; i < k && out > 0; i++) {
                int other = i * size;
                if (q[other + k] != 0) {
                    double share = q[other + k] / out;
                    q[other + i] += share * leak;
                    for (int j = 0; j < last; j++) {
                        if (j != i && remains(q, j, k)) {
                            q[other + j] += share * q[row + j];
                        }
                    }
                }
            }
        }
    }

    /** Whether state j is still there when state k is eliminated. */
    private boolean remains(double[] q, int j, int k) {
        return j < k || (j > k && q[j * size + j] == 0);
    }

    /** How many numbers {@link #pack} writes. */
    int packedSize() {
        return size + sources.length;
    }

    /** Writes what {@link #solve} needs of a factored chain that has no root. */
    void pack(double[] q, double[] packed, int at) {
        for (int k = 0; k < size; k++) {
            packed[at + k] = 1 / q[k * size + k];
        }
        for (int term = 0; term < sources.length; term++) {
            packed[at + size + term] =
                    q[sources[term] * size + targets[term]] * packed[at + Math.max(sources[term], targets[term])];
        }
    }

    /** Replaces a start by the mean time that the chain then spends in each state. */
    void solve(double[] packed, int at, double[] x, int offset) {
        for (int term = 0; term < passing; term++) {
            x[offset + targets[term]] += x[offset + sources[term]] * packed[at + size + term];
        }
        for (int k = 0; k < size; k++) {
            x[offset + k] *= packed[at + k];
        }
        for (int term = passing; term < sources.length; term++) {
            x[offset + targets[term]] += x[offset + sources[term]] * packed[at + size + term];
        }
    }

    /** Replaces a start by the probabilities after a long time, for any factored chain. */
    void limit(double[] q, double[] x, int offset) {
        for (int k = size - 1; k >= 0; k--) {
            double out = q[k * size + k];
            for (int j = 0; j < size && out > 0 && x[offset + k] != 0; j++) {
                x[offset + j] += remains(q, j, k) ? x[offset + k] * (q[k * size + j] / out) : 0;
            }
        }
        // All the probability is now in the roots. Each shares its own among its set, by their stationary ratios.
        for (int k = 0; k < size; k++) {
            double out = q[k * size + k];
            double inflow = 0;
            roots[k] = k;
            for (int i = 0; i < k && out > 0; i++) {
                double flow = x[offset + i] * q[i * size + k];
                inflow += flow;
                roots[k] = flow > 0 ? roots[i] : roots[k];
            }
            masses[k] = x[offset + k];
            sums[k] = 0;
            x[offset + k] = out > 0 ? inflow / out : 1;
            sums[roots[k]] += x[offset + k];
        }
        for (int k = 0; k < size; k++) {
            x[offset + k] = x[offset + k] == 0 ? 0 : x[offset + k] / sums[roots[k]] * masses[roots[k]];
        }
    }
}
