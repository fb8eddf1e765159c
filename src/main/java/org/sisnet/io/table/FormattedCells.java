package org.sisnet.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Numbers;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/** The cells of a table as unescaped text, with numbers rounded. */
final class FormattedCells {
    private static final int ALL_DIGITS = 0;
    private static final int AS_TYPED = -1;
    private static final int ERROR_DIGITS = 2;

    /** If a key's values have at most this many digits, the user probably typed them, so they are not rounded. */
    private static final int TYPED_DIGITS = 8;

    /** A number below 10 to this power is written in scientific notation. */
    private static final int SMALLEST_PLAIN_EXPONENT = -4;

    /** A key that ends in zeros is written in scientific notation from 10 to this power upwards. */
    private static final int SCIENTIFIC_KEY_EXPONENT = 6;

    /** How the numbers of a column are written. */
    private enum Notation {
        EACH_ITS_OWN,
        PLAIN,
        SCIENTIFIC
    }

    /** A rounded number, with the error that shares its cell if one does. */
    private record Rounded(BigDecimal value, @Nullable BigDecimal error) {
        int exponent() {
            BigDecimal size = error == null ? value : value.abs().max(error);
            return size.precision() - size.scale() - 1;
        }
    }

    private final Table source;
    private final Table table;
    private final Uncertainty uncertainty;

    /** For each column, its significant digits. */
    private final int[] digits;

    /**
     * For each column, the index in the source table of its standard error, which decides where the value is rounded.
     * It is −1 if the value is rounded without regard to an error.
     */
    private final int[] errorColumn;

    private final Notation[] notations;
    private final int mostDigits;

    private FormattedCells(Table source, TableStyle style, int wanted, boolean forReading) {
        this.source = source;
        uncertainty = style.uncertainty();
        table = uncertainty.joins() ? withoutErrors(source) : source;
        Integer limit = style.digits();
        mostDigits = limit == null ? TableStyle.MAX_DIGITS : limit;
        digits = new int[table.columns().size()];
        errorColumn = new int[digits.length];
        notations = new Notation[digits.length];
        Arrays.fill(notations, Notation.EACH_ITS_OWN);
        int usual = limit == null ? wanted : limit;
        Arrays.setAll(digits, column -> usual != ALL_DIGITS && isKey(column) ? keyDigits(column, usual) : usual);
        for (int column = 0; column < digits.length; column++) {
            boolean matched = uncertainty.joins() || (forReading && !isKey(column));
            errorColumn[column] =
                    matched ? source.names().indexOf(table.names().get(column) + Quantity.ERROR_SUFFIX) : -1;
            if (errorColumn[column] >= 0 && !uncertainty.joins()) {
                digits[errorColumn[column]] = Math.min(ERROR_DIGITS, mostDigits);
            }
        }
    }

    /** Cells for a program to read. They keep every digit, unless the style says otherwise. */
    static FormattedCells forData(Table table, TableStyle style) {
        return new FormattedCells(table, style, ALL_DIGITS, false);
    }

    /** Cells for a person to read. A value ends at the same decimal place as its standard error. */
    static FormattedCells forReading(Table table, TableStyle style, int defaultDigits) {
        return new FormattedCells(table, style, defaultDigits, true);
    }

    /** Cells for print. They are rounded as for reading, and all the numbers of a column have the same notation. */
    static FormattedCells forPrint(Table table, TableStyle style, int defaultDigits) {
        FormattedCells cells = forReading(table, style, defaultDigits);
        Arrays.setAll(cells.notations, cells::commonNotation);
        return cells;
    }

    /** The table that is written. If errors share the cells of their values, it has no columns for them. */
    Table table() {
        return table;
    }

    private static Table withoutErrors(Table source) {
        List<String> errors = source.names().stream()
                .map(name -> name + Quantity.ERROR_SUFFIX)
                .toList();
        Table values = new Table(
                source.columns().stream()
                        .filter(column -> !errors.contains(column.name()))
                        .toList(),
                source.glossary());
        for (int row = 0; row < source.size(); row++) {
            Table.Row cells = values.row();
            for (String name : values.names()) {
                cells.with(name, source.cell(row, name));
            }
            cells.add();
        }
        return values;
    }

    /** A cell's text, which is empty if no value applies. Numbers look like {@code 0.250} or {@code 2.50e-7}. */
    String text(int row, int column) {
        Rounded number = rounded(row, column);
        String text = number == null ? Numbers.cell(table.cell(row, column)) : print(number, column);
        double error = error(row, column);
        // An error that is zero or infinite gives no place to round at, so it is appended as it is.
        boolean unmatched = uncertainty.joins() && !Double.isNaN(error) && (number == null || number.error() == null);
        return unmatched && !text.isEmpty() ? uncertainty.join(text, Numbers.exact(error)) : text;
    }

    private double error(int row, int column) {
        return errorColumn[column] >= 0 && source.cell(row, errorColumn[column]) instanceof Number error
                ? error.doubleValue()
                : Double.NaN;
    }

    /** A cell's rounded number, or null if the cell needs no rounding. */
    private @Nullable Rounded rounded(int row, int column) {
        if (!(table.cell(row, column) instanceof Number number) || Double.isInfinite(number.doubleValue())) {
            return null;
        }
        double value = number.doubleValue();
        double error = error(row, column);
        boolean hasError = error > 0 && Double.isFinite(error);
        if (hasError && uncertainty.joins()) {
            int place = Uncertainty.place(decimal(error));
            if (value != 0) {
                place = Math.min(place, round(value, mostDigits).scale());
            }
            return new Rounded(
                    decimal(value).setScale(place, RoundingMode.HALF_EVEN), Uncertainty.rounded(decimal(error), place));
        }
        boolean whole = number instanceof Long || (value == Math.rint(value) && Math.abs(value) < 1e15);
        if (digits[column] == ALL_DIGITS || value == 0 || (whole && notations[column] != Notation.SCIENTIFIC)) {
            return null;
        }
        if (whole || digits[column] == AS_TYPED) {
            return new Rounded(decimal(value).stripTrailingZeros(), null);
        }
        if (hasError) {
            int place = round(error, digits[errorColumn[column]]).scale();
            BigDecimal matched = decimal(value).setScale(place, RoundingMode.HALF_EVEN);
            boolean fits = matched.signum() != 0 && matched.precision() <= mostDigits;
            return new Rounded(fits ? matched : round(value, matched.signum() == 0 ? 1 : mostDigits), null);
        }
        return new Rounded(round(value, digits[column]), null);
    }

    /**
     * The notation for a whole column, which is scientific if any of its numbers needs that. As an exception, a column
     * with plain numbers stays plain if the others need just one more leading zero than is usually allowed.
     */
    private Notation commonNotation(int column) {
        boolean somePlain = false;
        boolean someScientific = false;
        for (int row = 0; row < table.size(); row++) {
            Rounded number = rounded(row, column);
            if (number == null) {
                continue;
            }
            if (!needsPower(number, column)) {
                somePlain = true;
            } else if (number.exponent() == SMALLEST_PLAIN_EXPONENT - 1) {
                someScientific = true;
            } else {
                return Notation.SCIENTIFIC;
            }
        }
        return someScientific && !somePlain ? Notation.SCIENTIFIC : Notation.PLAIN;
    }

    /** Whether a number is very small, or would be padded with zeros that are not significant. */
    private boolean needsPower(Rounded number, int column) {
        return number.exponent() < SMALLEST_PLAIN_EXPONENT
                || (number.value().scale() < 0 && number.exponent() >= (isKey(column) ? SCIENTIFIC_KEY_EXPONENT : 0));
    }

    private String print(Rounded number, int column) {
        boolean scientific = notations[column] == Notation.EACH_ITS_OWN
                ? needsPower(number, column)
                : notations[column] == Notation.SCIENTIFIC;
        int exponent = scientific ? number.exponent() : 0;
        String power = scientific ? "e" + exponent : "";
        BigDecimal value = number.value().scaleByPowerOfTen(-exponent);
        BigDecimal error = number.error();
        return error == null
                ? value.toPlainString() + power
                : uncertainty.join(value, error.scaleByPowerOfTen(-exponent), power);
    }

    /** Whether a column holds no text, and so is aligned on the right. */
    boolean isNumeric(int column) {
        for (int row = 0; row < table.size(); row++) {
            Object cell = table.cell(row, column);
            if (cell != null && !(cell instanceof Number)) {
                return false;
            }
        }
        return true;
    }

    private boolean isKey(int column) {
        return table.columns().get(column).isKey();
    }

    /**
     * The digits for a key's column: those wanted, or more if rounding would make two different values look the same.
     */
    private int keyDigits(int column, int wanted) {
        double[] keys = IntStream.range(0, table.size())
                .mapToDouble(row -> table.cell(row, column) instanceof Double key ? key + 0.0 : Double.NaN)
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        if (Arrays.stream(keys).allMatch(key -> decimal(key).precision() <= TYPED_DIGITS)) {
            return AS_TYPED;
        }
        int enough = wanted;
        while (enough < TableStyle.MAX_DIGITS && collide(keys, enough)) {
            enough++;
        }
        return enough;
    }

    private static boolean collide(double[] keys, int digits) {
        return Arrays.stream(keys)
                        .map(key -> round(key, digits).doubleValue())
                        .distinct()
                        .count()
                < keys.length;
    }

    private static BigDecimal decimal(double value) {
        return new BigDecimal(Numbers.exact(value));
    }

    /** Rounds to exactly this many significant digits, and keeps trailing zeros. */
    private static BigDecimal round(double value, int digits) {
        BigDecimal rounded = decimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }
}
