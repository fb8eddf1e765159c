package org.sisnet.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sisnet.table.Column;
import org.sisnet.table.Rows;
import org.sisnet.table.Table;

/**
 * A table's rows, grouped by the parameters that tell one method's curves apart. A group is shown by a panel of its
 * own, or by a colour.
 *
 * @param parameters the keys that vary, other than the method and the key along which a curve runs
 * @param groups the rows for each combination of those parameters' values
 */
record CurveGroups(List<String> parameters, List<Rows> groups) {
    static CurveGroups of(Table table, String along) {
        Rows rows = Rows.of(table);
        List<String> keys = new ArrayList<>(
                table.columns().stream().filter(Column::isKey).map(Column::name).toList());
        keys.removeAll(List.of("method", "node", along));
        keys.removeAll(new TheorySeries(table).branchKeys());
        keys.removeIf(key -> rows.groups(List.of(key)).size() == 1);
        // The largest degree is no parameter if the other keys fix it, as the number of nodes often does.
        List<String> others = Stream.concat(Stream.of(along), keys.stream().filter(key -> !key.equals("kmax")))
                .toList();
        List<String> withLargestDegree =
                Stream.concat(others.stream(), Stream.of("kmax")).toList();
        if (rows.groups(others).size() == rows.groups(withLargestDegree).size()) {
            keys.remove("kmax");
        }
        return new CurveGroups(keys, rows.groups(keys));
    }
}
