package org.sisnet.theory.degree.internal.classes;

import org.sisnet.numerics.Sum;

/**
 * The binomial distribution, computed from both p and 1 − p. Hipparchus takes p alone, and so loses the digits of the
 * lower tail as p nears 1.
 */
public final class Binomial {
    private Binomial() {}

    /** The probabilities of 0..n successes, scaled to add up to {@code total}. */
    public static double[] terms(int n, double success, double failure, double total) {
        double[] terms = new double[n + 1];
        int mode = (int) Math.max(0, Math.min(n, (n + 1) * success));
        terms[mode] = 1;
        for (int l = mode; l < n && terms[l] >= Double.MIN_NORMAL; l++) {
            terms[l + 1] = terms[l] * (success / failure * (n - l) / (l + 1));
        }
        for (int l = mode; l > 0 && terms[l] >= Double.MIN_NORMAL; l--) {
            terms[l - 1] = terms[l] * (failure / success * l / (n - l + 1));
        }
        Sum sum = new Sum();
        for (double term : terms) {
            sum.add(term);
        }
        double scale = total / sum.value();
        for (int l = 0; l <= n; l++) {
            terms[l] *= scale;
        }
        return terms;
    }
}
