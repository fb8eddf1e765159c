package org.sisnet.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.sisnet.InputException;
import org.sisnet.io.text.Text;

/** How a value's standard error is written. */
public enum Uncertainty {
    /** In a column of its own. */
    COLUMNS,
    /** In units of the value's last digit: 0.2861(8). */
    PARENTHESES,
    /** As in 0.2861 ± 0.0008. */
    PLUS_MINUS;

    /**
     * An error keeps two digits if its leading digits are below this, and otherwise one. This is the rule of the
     * Particle Data Group (Review of Particle Physics, Introduction, 5.3).
     */
    private static final double ONE_DIGIT_FROM = 3.55;

    public static Uncertainty named(String name) {
        return switch (name) {
            case "columns" -> COLUMNS;
            case "parentheses" -> PARENTHESES;
            case "plus-minus" -> PLUS_MINUS;
            default ->
                throw new InputException(
                        "unknown uncertainty '" + Text.visible(name) + "': choose columns, parentheses or plus-minus");
        };
    }

    /** Whether a value and its error share a cell. */
    public boolean joins() {
        return this != COLUMNS;
    }

    /**
     * The number of decimals to which a positive error and its value are rounded. An error of 0.96, for example, gets
     * one decimal and becomes 1.0.
     */
    static int place(BigDecimal error) {
        int exponent = error.precision() - error.scale() - 1;
        return error.scaleByPowerOfTen(-exponent).doubleValue() < ONE_DIGIT_FROM ? 1 - exponent : -exponent;
    }

    /**
     * Rounds an error to a number of decimals. If these are fewer than the rule gives it, as under {@code --digits}, it
     * is rounded up, so that it never becomes zero.
     */
    static BigDecimal rounded(BigDecimal error, int place) {
        return place < place(error)
                ? error.round(new MathContext(2)).setScale(place, RoundingMode.UP)
                : error.setScale(place, RoundingMode.HALF_UP);
    }

    /**
     * Writes a value with its error, both rounded to the same place. {@code power} is a power of ten that they share,
     * such as {@code e-7}, or is empty.
     */
    String join(BigDecimal value, BigDecimal error, String power) {
        if (this == PARENTHESES) {
            String digits = error.scale() > 0 ? error.unscaledValue().toString() : error.toPlainString();
            return join(value.toPlainString(), digits) + power;
        }
        String both = join(value.toPlainString(), error.toPlainString());
        return power.isEmpty() ? both : "(" + both + ")" + power;
    }

    String join(String value, String error) {
        return this == PARENTHESES ? value + "(" + error + ")" : value + " ± " + error;
    }
}
