package org.sisnet.cli.rerun;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sisnet.table.Numbers;
import org.sisnet.table.Table;

/**
 * The outcome of comparing a new result with the recorded one.
 *
 * @param same whether the new result reproduces the recorded one
 * @param text says how closely they agree, or names the largest difference
 */
public record Difference(boolean same, String text) {
    public static Difference between(Table recorded, Table fresh) {
        if (recorded.size() != fresh.size()) {
            return new Difference(false, "it has " + fresh.size() + " rows, not " + recorded.size());
        }
        int count = 0;
        double largest = -1;
        String worst = "";
        for (String name : recorded.names()) {
            if (!fresh.has(name)) {
                return new Difference(false, "it has no column " + name);
            }
            for (int row = 0; row < recorded.size(); row++) {
                if (Objects.equals(recorded.cell(row, name), fresh.cell(row, name))) {
                    continue;
                }
                count++;
                double was = recorded.number(row, name);
                double now = fresh.number(row, name);
                double relative = Math.abs(now - was) / Math.max(Math.abs(now), Math.abs(was));
                double size = Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative;
                if (size > largest) {
                    largest = size;
                    worst = name + " in row " + (row + 1) + ", which was '" + Numbers.cell(recorded.cell(row, name))
                            + "' and is '" + Numbers.cell(fresh.cell(row, name)) + "'";
                }
            }
        }
        if (count > 0) {
            return new Difference(
                    false, (count == 1 ? "one cell differs, " : count + " cells differ, most of all ") + worst);
        }
        List<String> added = new ArrayList<>(fresh.names());
        added.removeAll(recorded.names());
        return new Difference(
                true,
                added.isEmpty() ? "in every cell" : "in every cell, with new columns: " + String.join(", ", added));
    }
}
