package org.sisnet.theory.general.internal.equations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sums of unknowns that never change. Nodes keep their degree and their type, and on a static network their neighbours
 * keep their types too. So each unknown belongs to one sum: that of its class, its node's type and, without rewiring, its
 * numbers of neighbours of each type.
 */
public final class ConservedSums {
    private final int[] sumOf;
    private final int count;

    public ConservedSums(ModelEquations equations) {
        int n = equations.n;
        int[] types = equations.graph().types();
        boolean typed = Arrays.stream(types).anyMatch(type -> type > 0);
        sumOf = new int[equations.size()];
        int found = 0;
        for (ClassBlock block : equations.blocks) {
            Map<List<Integer>, Integer> sums = new HashMap<>();
            for (int i = 0; i < block.size && typed; i++) {
                int[] key = new int[n + 1];
                key[n] = types[i % n];
                for (int c = 0; c < n && equations.omega == 0; c++) {
                    key[types[c]] += (int) block.stars.m[c][i / n];
                }
                sumOf[block.offset + i] =
                        sums.computeIfAbsent(Arrays.stream(key).boxed().toList(), _ -> sums.size());
            }
            for (int i = 0; i < block.size; i++) {
                sumOf[block.offset + i] += found;
            }
            found += Math.max(1, sums.size());
        }
        count = found;
    }

    /** The value of each sum. */
    double[] of(double[] vector) {
        double[] sums = new double[count];
        int i = 0;
        while (i < sumOf.length) {
            int sum = sumOf[i];
            double part = 0;
            while (i < sumOf.length && sumOf[i] == sum) {
                part += vector[i++];
            }
            sums[sum] += part;
        }
        return sums;
    }

    /** Scales the unknowns of each sum so that it has the value that it has in another state. */
    public void restore(double[] state, double[] other) {
        double[] wanted = of(other);
        double[] sums = of(state);
        for (int i = 0; i < sumOf.length; i++) {
            state[i] *= sums[sumOf[i]] > 0 ? wanted[sumOf[i]] / sums[sumOf[i]] : 1;
        }
    }

    /** For each unknown, its size as a share of the sizes in its sum. */
    public double[] shares(double[] state) {
        double[] shares = new double[sumOf.length];
        Arrays.setAll(shares, i -> Math.abs(state[i]));
        double[] sums = of(shares);
        Arrays.setAll(shares, i -> shares[i] == 0 ? 0 : shares[i] / sums[sumOf[i]]);
        return shares;
    }

    /**
     * Makes a change leave every sum alone. A long step multiplies the rounding in a sum by its length, and the excess
     * lies along the state itself, so it is taken off in proportion to the state's {@link #shares}.
     */
    public void project(double[] change, double[] shares) {
        double[] excess = of(change);
        for (int i = 0; i < sumOf.length; i++) {
            change[i] -= excess[sumOf[i]] * shares[i];
        }
    }
}
