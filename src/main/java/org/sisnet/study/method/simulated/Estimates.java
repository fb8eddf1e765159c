package org.sisnet.study.method.simulated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Pool;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * The estimates that simulated runs measured, by name, and the runs' notes. A quantity that has several rows has one
 * estimate for each, which are added and then read in the order of the rows. The order among quantities does not
 * matter, so a release may add a quantity and still merge what an earlier release stored.
 */
public final class Estimates {
    private final Map<String, List<Estimate>> series = new LinkedHashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private final Map<String, List<PrevalenceHistogram>> histograms = new LinkedHashMap<>();
    private final Map<String, Integer> histogramsTaken = new HashMap<>();
    private List<String> notes = List.of();

    /** Adds a column's estimate for its next row. */
    public Estimates add(Quantity quantity, Estimate estimate) {
        return add(quantity.column(), estimate);
    }

    /** Adds an estimate that has no column of its own. Stored shards hold its name, so the name must never change. */
    public Estimates add(String name, Estimate estimate) {
        series.computeIfAbsent(name, _ -> new ArrayList<>()).add(estimate);
        return this;
    }

    /** Adds a yes or a no. Its mean over runs is the fraction that said yes. */
    public Estimates addFlag(String name, boolean yes) {
        return add(name, Estimate.of(yes ? 1 : 0, 0));
    }

    public Estimates withNotes(List<String> said) {
        notes = List.copyOf(said);
        return this;
    }

    public List<String> notes() {
        return notes;
    }

    /** Takes a column's estimate for its next row. */
    public Estimate next(Quantity quantity) {
        return next(quantity.column());
    }

    /** Takes the next estimate of a name; {@link Estimate#NONE} if the runs did not measure it. */
    public Estimate next(String name) {
        List<Estimate> estimates = series.get(name);
        return estimates == null ? Estimate.NONE : estimates.get(taken.merge(name, 1, Integer::sum) - 1);
    }

    /** Returns the estimate for a column's first row, without affecting what {@link #next} returns. */
    Estimate first(Quantity quantity) {
        return series.getOrDefault(quantity.column(), List.of(Estimate.NONE)).get(0);
    }

    /** Adds the next histogram of a name. Stored shards hold that name, so it must never change. */
    void addHistogram(String name, PrevalenceHistogram histogram) {
        histograms.computeIfAbsent(name, _ -> new ArrayList<>()).add(histogram);
    }

    /** Takes the next histogram of a name; an empty one if the runs did not measure it. */
    PrevalenceHistogram nextHistogram(String name) {
        List<PrevalenceHistogram> named = histograms.get(name);
        return named == null ? new PrevalenceHistogram() : named.get(histogramsTaken.merge(name, 1, Integer::sum) - 1);
    }

    Map<String, List<PrevalenceHistogram>> histograms() {
        return histograms;
    }

    /** Sets the cells of some quantities, and their standard errors, from the next estimate of each. */
    public Table.Row fill(Table.Row row, Quantity... quantities) {
        for (Quantity quantity : quantities) {
            Estimate estimate = next(quantity);
            row.with(quantity, estimate.value(), estimate.error());
        }
        return row;
    }

    Map<String, List<Estimate>> series() {
        return series;
    }

    /** Averages the runs from number {@code from} up to but excluding {@code to}. */
    static Estimates pool(int from, int to, IntFunction<Estimates> runs) {
        Mean mean = new Mean();
        for (int index = from; index < to; index++) {
            mean.add(runs.apply(index));
        }
        return mean.result();
    }

    /**
     * Averages runs as they are added. A quantity that some run lacks is dropped, because its mean would cover
     * different runs from the rest.
     */
    static final class Mean {
        private final Map<String, List<Pool>> pools = new LinkedHashMap<>();
        private final Estimates pooled = new Estimates();
        private boolean begun;

        void add(Estimates run) {
            if (!begun) {
                begun = true;
                run.series.forEach((name, estimates) -> pools.put(
                        name, Stream.generate(Pool::new).limit(estimates.size()).toList()));
                run.histograms.forEach(
                        (name, named) -> named.forEach(_ -> pooled.addHistogram(name, new PrevalenceHistogram())));
            }
            pooled.histograms.keySet().retainAll(run.histograms.keySet());
            pooled.histograms.forEach((name, sums) -> {
                List<PrevalenceHistogram> named = Objects.requireNonNull(run.histograms.get(name));
                for (int place = 0; place < sums.size(); place++) {
                    sums.get(place).addAll(named.get(place));
                }
            });
            pools.keySet().retainAll(run.series.keySet());
            pools.forEach((name, ofName) -> {
                List<Estimate> estimates = Objects.requireNonNull(run.series.get(name));
                for (int row = 0; row < ofName.size(); row++) {
                    ofName.get(row).add(estimates.get(row));
                }
            });
            // Only the notes of the first run that has any are kept.
            pooled.notes = pooled.notes.isEmpty() ? run.notes : pooled.notes;
        }

        /** Returns the means. Call it once, after the last run. */
        Estimates result() {
            pools.forEach((name, ofName) -> ofName.forEach(pool -> pooled.add(name, pool.estimate())));
            return pooled;
        }
    }
}
