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
     * The name that starts each histogram. Each of its rows holds a prevalence, with the number of runs that had it as
     * the weight.
     */
    private static final String HISTOGRAM = "rho_tally";

    private StoredEstimates() {}

    static Answer store(Estimates estimates) {
        Table table = Table.of(List.of(NAME, VALUE, ERROR, WEIGHT));
        estimates.series().forEach((name, series) -> {
            for (int i = 0; i < series.size(); i++) {
                Estimate estimate = series.get(i);
                table.add(i == 0 ? name : null, estimate.value(), estimate.error(), estimate.weight());
            }
        });
        for (PrevalenceHistogram histogram : estimates.histograms()) {
            int start = table.size();
            for (Map.Entry<Double, Long> count : histogram.counts().entrySet()) {
                table.add(
                        table.size() == start ? HISTOGRAM : null,
                        count.getKey(),
                        null,
                        count.getValue().doubleValue());
            }
        }
        return new Answer(table, estimates.notes(), List.of());
    }

    static Estimates restore(Answer part, FormatOneOrder order) {
        Table table = part.table();
        Estimates estimates = new Estimates().withNotes(part.notes());
        String name = "";
        for (int row = 0; row < table.size(); row++) {
            if (!table.has(NAME)) {
                name = order.nameAt(row);
            } else if (table.cell(row, NAME) instanceof String next) {
                name = next;
            }
            if (name.equals(HISTOGRAM)) {
                List<PrevalenceHistogram> histograms = estimates.histograms();
                if (table.cell(row, NAME) != null) {
                    histograms.add(new PrevalenceHistogram());
                }
                histograms.get(histograms.size() - 1).add(table.number(row, VALUE), (long) table.number(row, WEIGHT));
            } else {
                estimates.add(
                        name,
                        new Estimate(table.number(row, VALUE), table.number(row, ERROR), table.number(row, WEIGHT)));
            }
        }
        return estimates;
    }
}
