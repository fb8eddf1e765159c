package org.sisnet.io.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.internal.Unicode;
import org.sisnet.io.text.Numeral;
import org.sisnet.io.text.Text;

/**
 * What {@code --weights} asks for. It tells the reader of any format which attributes of an edge to hand over.
 *
 * @param given the value of {@code --weights}, or null if the graph is to have no weights
 */
public record EdgeWeight(@Nullable String given) {
    /** The usual name of an edge's weight. */
    public static final String WEIGHT = "weight";

    public static final String COUNT = "count";

    public EdgeWeight {
        if (given != null && given.isBlank()) {
            throw new InputException("--weights needs a column, an attribute, or count");
        }
        given = given == null ? null : Unicode.composed(given);
    }

    /** Whether the user gave {@code --weights count}. */
    public boolean isCounted() {
        return COUNT.equals(given);
    }

    /** Whether the user named a column or an attribute, which every edge must then have. */
    public boolean isRead() {
        return given != null && !isCounted();
    }

    /** The column or attribute that the user named. Otherwise it is "weight", because a 0 there means no edge. */
    public String name() {
        return given == null || isCounted() ? WEIGHT : given;
    }

    /** Whether an attribute has that name, in any letter case. */
    public boolean isCalled(String attribute) {
        return Unicode.composed(attribute).equalsIgnoreCase(name());
    }

    /** Whether an attribute is one that {@code --weights count} may use in place of the number of lines. */
    boolean isCount(String attribute) {
        return isCounted() && attribute.equalsIgnoreCase(COUNT);
    }

    /** Whether a reader must hand this attribute to {@link GraphBuilder#edgeWith}. */
    public boolean needs(String attribute) {
        return isCalled(attribute) || isCount(attribute);
    }

    /** The text of one edge's attribute of that name, or else of one that differs only in letter case. */
    public @Nullable String among(Map<String, String> attributes) {
        String text = attributes.get(name());
        if (text == null && !attributes.isEmpty()) {
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                if (isCalled(attribute.getKey())) {
                    return attribute.getValue();
                }
            }
        }
        return text;
    }

    /**
     * The number in a weight's text: 1 if there is no text, and NaN if it is no number. A single comma counts as a
     * decimal mark here. {@link WeightColumn} sees all the weights, and corrects that where it groups thousands.
     */
    public static double of(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return 1;
        }
        double plain = Text.shortDecimal(text);
        if (plain >= 0) {
            return plain;
        }
        String number = text.strip().replace(',', '.');
        if (Text.isNumber(number)) {
            return Double.parseDouble(number);
        }
        Numeral grouped = Character.isDigit(number.charAt(0)) ? Numeral.of(text) : null;
        return grouped == null || grouped.grouping() == Numeral.NO_GROUPING ? Double.NaN : grouped.value();
    }
}
