package org.sisnet.table;

import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    private Numbers() {}

    /** A table's cell as CSV shows it. */
    public static String cell(@Nullable Object cell) {
        return cell == null ? "" : cell instanceof Double real ? exact(real) : cell.toString();
    }

    /** The shortest text that reads back as the same double: {@code 0.375}, {@code 3}, {@code 1e-12}, {@code inf}. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }
}
