package org.sisnet.numerics.chain;

import java.util.Arrays;

/**
 * Gaussian elimination for a chain whose moves span at most a given number of states.
 *
 * <p>Each pivot is found as the sum of its state's remaining rates and its shift, so that positive rates are never
 * subtracted (Grassmann, Taksar and Heyman 1985). A shift or a probability therefore keeps its relative accuracy however
 * small it is. EJML's factorisations do neither this nor use a band.
 */
public final class BandedChain implements ChainSolver {
    /** Smaller values are set to 0, because arithmetic on subnormal numbers is very slow. */
    private static final double LEAST = 1e-290;

    private final int offset;
    private final int size;
    private final int width;

    /**
     * Column after column, the rates out of each state. After {@link #factor}, the diagonal holds the inverse pivots, and
     * the entries above it are divided by the pivot of their row.
     */
    private final double[] band;

    /** @param width the greatest distance between two states that a rate joins */
    public BandedChain(int offset, int size, int width) {
        this.offset = offset;
        this.size = size;
        this.width = width;
        this.band = new double[size * (2 * width + 1)];
    }

    /** The rate from a state to the state i has the index {@code column(from) + i}. */
    private int column(int from) {
        return (2 * from + 1) * width;
    }

    @Override
    public void clear() {
        Arrays.fill(band, 0);
    }

    @Override
    public void add(int from, int to, double rate) {
        band[column(from) + to] += rate;
    }

    @Override
    public void factor(double[] shifts, double[] magnitudes, double tolerance) {
        double[] losses = Arrays.copyOfRange(shifts, offset, offset + size);
        for (int pivot = 0; pivot < size; pivot++) {
            int own = column(pivot);
            int end = Math.min(size, pivot + width + 1);
            double exits = losses[pivot];
            int last = pivot;
            for (int to = pivot + 1; to < end; to++) {
                exits += band[own + to];
                last = band[own + to] != 0 ? to : last;
            }
            double inverse = 1 / exits;
            band[own + pivot] = inverse;
            // A move into the eliminated state becomes moves to wherever that state leads.
            for (int from = pivot + 1; from < end; from++) {
                int other = column(from);
                double stay = band[other + pivot] * inverse;
                band[other + pivot] = stay;
                if (stay != 0) {
                    losses[from] += stay * losses[pivot];
                    for (int to = pivot + 1; to <= last; to++) {
                        band[other + to] += stay * band[own + to];
                    }
                }
            }
        }
    }

    @Override
    public void solve(double[] vector) {
        int stride = 2 * width;
        // Each value needs the one before it. Keeping that in a variable saves the wait for its way through memory.
        double previous = flushed(vector[offset] * band[column(0)]);
        vector[offset] = previous;
        for (int to = 1; to < size; to++) {
            int from = Math.max(0, to - width);
            int diagonal = column(to) + to;
            double sum = vector[offset + to];
            for (int at = column(from) + to; from < to - 1; at += stride) {
                sum += band[at] * vector[offset + from++];
            }
            previous = flushed((sum + band[diagonal - stride] * previous) * band[diagonal]);
            vector[offset + to] = previous;
        }
        for (int to = size - 2; to >= 0; to--) {
            int from = Math.min(size - 1, to + width);
            double sum = vector[offset + to];
            for (int at = column(from) + to; from > to + 1; at -= stride) {
                sum += band[at] * vector[offset + from--];
            }
            previous = flushed(sum + band[column(to) + to + stride] * previous);
            vector[offset + to] = previous;
        }
    }

    private static double flushed(double value) {
        return Math.abs(value) < LEAST ? 0 : value;
    }
}
