package org.sisnet.theory.general.internal.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sisnet.model.Transition;

/**
 * The stars of one degree k. A star is a way to share k neighbours among a model's n states. Stars are numbered from the
 * one with all neighbours in the first state, so at k = 1 the star c has its neighbour in the state c. One thread uses an
 * instance.
 */
public final class Stars {
    /** Smaller probabilities are set to 0, because arithmetic on subnormal numbers is very slow. */
    private static final double LEAST = 1e-290;

    final int k;
    final int count;

    /** By state, then by star: the number of neighbours. */
    final double[][] m;

    /** The set of the states that occur in each star. */
    final int[] occupied;

    private final int n;

    /** By state, then by a number of neighbours: the ways to share them among that state and the later ones. */
    private final int[][] ways;

    /** The multinomial coefficient of each star. */
    private final double[] orderings;

    /** The results of {@link #moved} by b and c, and in the last row those of {@link #joinedBy}. Empty until asked for. */
    private final int[][][] changed;

    /** The stars of every degree, each listed once. */
    public static final class Catalogue {
        private final Map<List<Integer>, Stars> known = new HashMap<>();

        Stars of(int k, int n) {
            return known.computeIfAbsent(List.of(k, n), key -> new Stars(k, n));
        }
    }

    private Stars(int k, int n) {
        this.k = k;
        this.n = n;
        count = (int) count(k, n);
        ways = new int[n][k + 1];
        for (int state = 0; state < n; state++) {
            for (int left = 0; left <= k; left++) {
                ways[state][left] = (int) count(left, n - state);
            }
        }
        m = new double[n][count];
        occupied = new int[count];
        orderings = new double[count];
        changed = new int[n + 1][n][0];
        list(new int[n], 0, k, 1, 0);
    }

    /** The number of stars, C(k + n − 1, n − 1). */
    public static double count(int k, int n) {
        double count = 1;
        for (int i = 1; i < n; i++) {
            count = Math.rint(count * (k + i) / i);
        }
        return count;
    }

    /** Lists the stars that agree with one before a state, from a given number on, and returns the next number. */
    private int list(int[] star, int state, int left, double coefficient, int first) {
        if (state == n - 1) {
            star[state] = left;
            for (int s = 0; s < n; s++) {
                m[s][first] = star[s];
                occupied[first] |= star[s] > 0 ? 1 << s : 0;
            }
            orderings[first] = coefficient;
            return first + 1;
        }
        int next = first;
        double choices = 1;
        for (int taken = left; taken >= 0; taken--) {
            star[state] = taken;
            next = list(star, state + 1, left - taken, coefficient * choices, next);
            choices *= (double) taken / (left - taken + 1);
        }
        return next;
    }

    /** For each star, the one in which a neighbour has gone from b to c; itself if it has none in b. */
    int[] moved(int b, int c) {
        if (changed[b][c].length == 0) {
            changed[b][c] = IntStream.range(0, count)
                    .map(star -> m[b][star] > 0 ? numberIn(this, star, b, c) : star)
                    .toArray();
        }
        return changed[b][c];
    }

    /** For each star, the star of degree k + 1 that has one more neighbour in c. */
    int[] joinedBy(int c, Stars larger) {
        if (changed[n][c].length == 0) {
            changed[n][c] = IntStream.range(0, count)
                    .map(star -> numberIn(larger, star, -1, c))
                    .toArray();
        }
        return changed[n][c];
    }

    /** The number, in a list, of one of these stars after it has lost a neighbour in one state and gained another. */
    private int numberIn(Stars list, int star, int lost, int gained) {
        int number = 0;
        int left = list.k;
        for (int state = 0; state < n - 1; state++) {
            left -= (int) m[state][star] - (state == lost ? 1 : 0) + (state == gained ? 1 : 0);
            number += left > 0 ? list.ways[state][left - 1] : 0;
        }
        return number;
    }

    /** Writes each star's probability, if neighbours are independent and have the given chances of each state. */
    void multinomial(double[] chances, double[] probabilities) {
        System.arraycopy(orderings, 0, probabilities, 0, count);
        double[] powers = new double[k + 1];
        for (int state = 0; state < n; state++) {
            powers[0] = 1;
            for (int j = 1; j <= k; j++) {
                powers[j] = flushed(powers[j - 1] * chances[state]);
            }
            double[] counts = m[state];
            for (int star = 0; star < count; star++) {
                probabilities[star] = flushed(probabilities[star] * powers[(int) counts[star]]);
            }
        }
    }

    private static double flushed(double value) {
        return Math.abs(value) < LEAST ? 0 : value;
    }

    /** A transition's rate at each star. */
    double[] tabulate(Transition transition) {
        double[] star = new double[n];
        double[] rates = new double[count];
        for (int i = 0; i < count; i++) {
            for (int state = 0; state < n; state++) {
                star[state] = m[state][i];
            }
            rates[i] = transition.rateAt(k, star);
        }
        return rates;
    }
}
