package org.sisnet.theory.degree.internal.dynamics;

import java.util.Arrays;
import org.sisnet.numerics.ode.OdeSystem;

/**
 * The layout of the master equations' state. The classes follow each other. Each holds the pairs (s_kl, i_kl) for a
 * range of l, which is called its window.
 *
 * <p>At a large degree k, nearly all the probability lies within a few √k of the likeliest l. Following only those
 * values saves most of the work. It also avoids the subnormal numbers in the far tails, which processors handle slowly.
 * The core of a window is the part whose entries are not negligible.
 */
final class StateWindows {
    /** A window reaches at least this many values of l beyond its core, on either side. */
    private static final int MARGIN = 4;

    /** The margin grows by one for every so many values of l in the core. */
    private static final int CORE_PER_MARGIN = 8;

    private final int[] k;
    private final int[] lowest;
    private final int[] offsets;
    private final int[] cores;

    StateWindows(int[] k) {
        this.k = k;
        this.lowest = new int[k.length];
        this.offsets = new int[k.length + 1];
        this.cores = new int[2 * k.length];
        openAll();
    }

    /** Keeps every l. */
    void openAll() {
        for (int c = 0; c < k.length; c++) {
            lowest[c] = 0;
            offsets[c + 1] = offsets[c] + 2 * (k[c] + 1);
        }
    }

    /** The least l in the window of a class. */
    int lowest(int c) {
        return lowest[c];
    }

    /** The greatest l in the window of a class. */
    int highest(int c) {
        return lowest[c] + (to(c) - from(c)) / 2 - 1;
    }

    /** The index of the first s_kl of a class. */
    int from(int c) {
        return offsets[c];
    }

    /** The index just after the last i_kl of a class. */
    int to(int c) {
        return offsets[c + 1];
    }

    int size() {
        return offsets[k.length];
    }

    /**
     * Writes the size that each entry's error is measured against. The results depend on s_kl through the sums Σ_l
     * s_kl, Σ_l l s_kl and Σ_l (k − l)s_kl. So its size is the least of those sums to which it contributes. The same
     * holds for i_kl.
     */
    void magnitudes(double[] state, double[] magnitudes) {
        for (int c = 0; c < k.length; c++) {
            magnitudes(state, c, 0, magnitudes);
            magnitudes(state, c, 1, magnitudes);
        }
    }

    private void magnitudes(double[] state, int c, int infected, double[] magnitudes) {
        int first = from(c) + infected;
        int last = to(c) - 2 + infected;
        double mass = 0;
        double toInfected = 0;
        double toSusceptible = 0;
        double l = lowest(c);
        for (int at = first; at <= last; at += 2, l++) {
            double entry = Math.abs(state[at]);
            mass += entry;
            toInfected += l * entry;
            toSusceptible += (k[c] - l) * entry;
        }
        double least = Math.min(mass, Math.min(toInfected, toSusceptible));
        for (int at = first; at <= last; at += 2) {
            magnitudes[at] = least;
        }
        if (lowest(c) == 0) {
            magnitudes[first] = Math.min(mass, toSusceptible);
        }
        if (highest(c) == k[c]) {
            magnitudes[last] = Math.min(mass, toInfected);
        }
    }

    /**
     * Moves each window so that it covers its core with a margin. The core runs from the first to the last entry that
     * is above {@code negligible} times its magnitude. What falls outside the new window is added to the nearest entry
     * of the core, so no probability is lost.
     *
     * @param scratch holds the magnitudes, and is overwritten
     */
    void recentre(double[] state, double[] scratch, double negligible) {
        for (int c = 0; c < k.length; c++) {
            int first = from(c);
            int last = to(c) - 2;
            while (first < last && isBelow(state, scratch, first, negligible)) {
                first += 2;
            }
            while (last > first && isBelow(state, scratch, last, negligible)) {
                last -= 2;
            }
            cores[2 * c] = lowest[c] + (first - from(c)) / 2;
            cores[2 * c + 1] = lowest[c] + (last - from(c)) / 2;
        }
        System.arraycopy(state, 0, scratch, 0, size());
        int oldFrom = 0;
        for (int c = 0; c < k.length; c++) {
            int oldTo = offsets[c + 1];
            move(c, cores[2 * c], cores[2 * c + 1], scratch, oldFrom, oldTo, state);
            oldFrom = oldTo;
        }
    }

    private void move(int c, int coreLow, int coreHigh, double[] old, int oldFrom, int oldTo, double[] state) {
        int margin = MARGIN + (coreHigh - coreLow) / CORE_PER_MARGIN;
        int low = Math.max(0, coreLow - margin);
        int high = Math.min(k[c], coreHigh + margin);
        offsets[c + 1] = offsets[c] + 2 * (high - low + 1);
        Arrays.fill(state, from(c), to(c), 0);
        for (int at = oldFrom, l = lowest[c]; at < oldTo; at += 2, l++) {
            int kept = l < low ? coreLow : l > high ? coreHigh : l;
            int target = from(c) + 2 * (kept - low);
            state[target] += old[at];
            state[target + 1] += old[at + 1];
        }
        lowest[c] = low;
    }

    /**
     * Whether the entries at the ends of all windows are still negligible. An end at l = 0 or l = k cuts nothing off,
     * so it is not checked.
     */
    boolean endsAreEmpty(double[] state, double[] magnitudes, double negligible) {
        for (int c = 0; c < k.length; c++) {
            if ((lowest(c) > 0 && !isBelow(state, magnitudes, from(c), negligible))
                    || (highest(c) < k[c] && !isBelow(state, magnitudes, to(c) - 2, negligible))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBelow(double[] state, double[] magnitudes, int at, double share) {
        return Math.abs(state[at]) <= share * (magnitudes[at] + OdeSystem.LEAST_MAGNITUDE)
                && Math.abs(state[at + 1]) <= share * (magnitudes[at + 1] + OdeSystem.LEAST_MAGNITUDE);
    }
}
