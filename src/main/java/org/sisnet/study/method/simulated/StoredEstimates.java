package org.sisnet.study.method.simulated;

import java.util.List;
import java.util.Map;
import org.sisnet.simulation.Estimate;
import org.sisnet.study.method.Answer;
import org.sisnet.table.Table;

/** Converts {@link Estimates} to and from the table that journals and shards hold. */
final class StoredEstimates {
    /** This column holds a quantity's name, in the first of its rows only. Format 1 has no such column. */
    private static final String NAME = "name";

    private static final String VALUE = "value";
    private static final String ERROR = "error";
    private static final String WEIGHT = "weight";

    /**
     * The first row of each histogram has the histogram's name with this ending. Each row holds a value, with the number
     * of runs that had it as the weight. An empty histogram has one row of weight 0.
     */
    private static final String HISTOGRAM = "_tally";

    private StoredEstimates() {}

    static Answer store(Estimates estimates) {
        Table table = Table.of(List.of(NAME, VALUE, ERROR, WEIGHT));
        estimates.series().forEach((name, series) -> {
            for (int i = 0; i < series.size(); i++) {
                Estimate estimate = series.get(i);
                table.add(i == 0 ? name : null, estimate.value(), estimate.error(), estimate.weight());
            }
        });
        estimates.histograms().forEach((name, named) -> named.forEach(one -> store(name + HISTOGRAM, one, table)));
        return new Answer(table, estimates.notes(), List.of());
    }

    private static void store(String name, PrevalenceHistogram histogram, Table table) {
        int start = table.size();
        Map<Double, Long> counts = histogram.counts().isEmpty() ? Map.of(0.0, 0L) : histogram.counts();
        counts.forEach(
                (value, runs) -> table.add(table.size() == start ? name : null, value, null, runs.doubleValue()));
    }

    static Estimates restore(Answer part, FormatOneOrder order) {
        Table table = part.table();
        Estimates estimates = new Estimates().withNotes(part.notes());
        String name = "";
        PrevalenceHistogram histogram = new PrevalenceHistogram();
        for (int row = 0; row < table.size(); row++) {
            if (!table.has(NAME)) {
                name = order.nameAt(row);
            } else if (table.cell(row, NAME) instanceof String next) {
                name = next;
            }
            if (name.endsWith(HISTOGRAM)) {
                if (table.cell(row, NAME) != null) {
                    histogram = new PrevalenceHistogram();
                    estimates.addHistogram(name.substring(0, name.length() - HISTOGRAM.length()), histogram);
                }
                histogram.add(table.number(row, VALUE), (long) table.number(row, WEIGHT));
            } else {
                estimates.add(
                        name,
                        new Estimate(table.number(row, VALUE), table.number(row, ERROR), table.number(row, WEIGHT)));
            }
        }
        return estimates;
    }
}
