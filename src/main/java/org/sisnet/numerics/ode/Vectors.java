package org.sisnet.numerics.ode;

/**
 * Forms linear combinations in place, over the first entries of long arrays. Hipparchus and EJML would copy the arrays,
 * or make one pass for each term.
 */
final class Vectors {
    /**
     * Work is done in chunks of this length, so that the target stays in the first-level cache while the terms are
     * added.
     */
    private static final int CHUNK = 1024;

    private Vectors() {}

    /** Adds Σ_j weights[j] terms[j] to the first {@code size} entries of the target. */
    static void addCombination(double[] target, double[] weights, double[][] terms, int size) {
        for (int from = 0; from < size; from += CHUNK) {
            int to = Math.min(size, from + CHUNK);
            for (int j = 0; j < weights.length; j++) {
                add(target, weights[j], terms[j], from, to);
            }
        }
    }

    static void add(double[] target, double weight, double[] term, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += weight * term[i];
        }
    }
}
