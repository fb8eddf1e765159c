package org.sisnet.simulation.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A time series in condensed form. Time is cut into equal stretches, called batches, and only the mean over each batch
 * is kept. A batch is an array with one column for each quantity.
 */
public final class BatchMeans {
    private final List<double[]> means = new ArrayList<>();

    public void add(double[] batch) {
        means.add(batch);
    }

    public int size() {
        return means.size();
    }

    /**
     * Discards the first {@code forgotten} batches, and merges the others in pairs, so that each batch covers twice the
     * time.
     */
    public void coarsen(int forgotten) {
        int kept = (size() - forgotten) / 2;
        for (int i = 0; i < kept; i++) {
            double[] first = means.get(forgotten + 2 * i);
            double[] second = means.get(forgotten + 2 * i + 1);
            for (int column = 0; column < first.length; column++) {
                first[column] = (first[column] + second[column]) / 2;
            }
            means.set(i, first);
        }
        means.subList(kept, size()).clear();
    }

    /** The value of a function for each batch, in order of time. */
    public double[] series(ToDoubleFunction<double[]> quantity) {
        return means.stream().mapToDouble(quantity).toArray();
    }

    /** One quantity's mean in each batch, in order of time. */
    public double[] column(int column) {
        return series(batch -> batch[column]);
    }
}
