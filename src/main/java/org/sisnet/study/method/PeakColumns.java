package org.sisnet.study.method;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;

/**
 * The names of the two columns of {@code evolve --peak}. Each gives way to a parameter of the model that has its name.
 *
 * @param peak the column of the highest prevalence
 * @param time the column of the time at which it is reached
 */
public record PeakColumns(String peak, String time) {
    /** The columns of a request, which must not ask for a row for each part of the network. */
    public static PeakColumns of(Request request) {
        for (Option part : List.of(Option.BY_DEGREE, Option.BY_STATE, Option.BY_NODE)) {
            if (request.has(part)) {
                throw new InputException("--peak is that of the whole network, so it cannot go with " + part.flag()
                        + "; find peak_time first, and then give that time as --t with " + part.flag());
            }
        }
        return new PeakColumns(
                ModelChoice.newColumn(request, Quantity.PEAK.column()),
                ModelChoice.newColumn(request, Quantity.PEAK_TIME.column()));
    }

    /** The columns of a theory. */
    public List<Column> results() {
        return List.of(Column.result(peak), Column.result(time));
    }

    /** The columns of a simulation, in a list that may be added to. */
    public List<Column> withErrors() {
        List<Column> columns = new ArrayList<>();
        for (Column column : results()) {
            columns.addAll(List.of(column, Column.result(column.name() + Quantity.ERROR_SUFFIX)));
        }
        return columns;
    }
}
