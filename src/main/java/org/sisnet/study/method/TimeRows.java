package org.sisnet.study.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.sisnet.ConvergenceException;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.table.Column;
import org.sisnet.table.Numbers;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Turns a trajectory into rows. A time that missed its tolerance gets one empty row, and does not affect the others.
 */
public final class TimeRows {
    private TimeRows() {}

    /** Calls {@code adder} for each time, with a row that holds the time and with that time's index. */
    public static Answer tabulate(Point point, List<Column> columns, ObjIntConsumer<Table.Row> adder) {
        Table table = new Table(columns);
        List<String> failures = new ArrayList<>();
        double[] times = point.request().grid(Option.T).values();
        for (int i = 0; i < times.length; i++) {
            try {
                adder.accept(table.row().with(Quantity.T, times[i]), i);
            } catch (ConvergenceException e) {
                table.row().with(Quantity.T, times[i]).add();
                failures.add("t=" + Numbers.exact(times[i]) + ": " + e.getMessage());
            }
        }
        return new Answer(table, List.of(), failures);
    }
}
