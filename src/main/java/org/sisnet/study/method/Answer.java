package org.sisnet.study.method;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * A table, and what its reader must be told.
 *
 * @param table the rows
 * @param notes remarks that do not make the values invalid
 * @param failures what did not converge or did not agree; such a row's cells are empty
 */
public record Answer(Table table, List<String> notes, List<String> failures) {
    public static Answer of(Table table) {
        return new Answer(table, List.of(), List.of());
    }

    public Answer withNotes(List<String> more) {
        List<String> all = new ArrayList<>(notes);
        all.addAll(more);
        return new Answer(table, all, failures);
    }

    /**
     * Builds the answer of a point that failed: one row of empty cells, or one such row for each time of a trajectory.
     */
    public static Answer failed(Point point, String reason) {
        Table table = new Table(List.of(Quantity.T.key()));
        if (point.request().has(Option.T) && !point.request().has(Option.PEAK)) {
            for (double time : point.request().grid(Option.T).values()) {
                table.row().with(Quantity.T, time).add();
            }
        } else {
            table.row().add();
        }
        return new Answer(table, List.of(), List.of(reason));
    }
}
