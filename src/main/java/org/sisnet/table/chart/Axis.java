package org.sisnet.table.chart;

import java.util.List;
import org.sisnet.table.Glossary;
import org.sisnet.table.Markup;
import org.sisnet.table.Symbol;

/**
 * An axis of a panel. If {@code min} or {@code max} is NaN, that end is chosen to fit the data.
 *
 * @param categories the names at the positions 0, 1, 2 and so on of a vertical axis; empty if the axis shows numbers
 */
public record Axis(Symbol label, boolean log, double min, double max, List<Symbol> categories) {
    /** A linear axis. The name is that of a column, or a label in {@link Markup} if it holds a dollar sign. */
    public static Axis of(String name) {
        return of(name.contains("$") ? Markup.parse(name) : Glossary.PLAIN.symbol(name));
    }

    public static Axis of(Symbol label) {
        return new Axis(label, false, Double.NaN, Double.NaN, List.of());
    }

    public static Axis log(String name) {
        return of(name).log(true);
    }

    public Axis log(boolean logarithmic) {
        return new Axis(label, logarithmic, min, max, categories);
    }

    public Axis between(double from, double to) {
        return new Axis(label, log, from, to, categories);
    }

    public Axis labelled(Symbol other) {
        return new Axis(other, log, min, max, categories);
    }

    /**
     * Whether some of the interval between two values lies within the axis's range. It does not if either value is
     * infinite, or is not above 0 on a logarithmic axis.
     */
    public boolean reaches(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        return Double.isFinite(low) && Double.isFinite(high) && (!log || low > 0) && !(high < min) && !(low > max);
    }
}
