package org.sisnet.io.graph;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.text.Numeral;
import org.sisnet.io.text.TextInput;

/**
 * The values that one column or attribute has on a file's edges. They are judged together once the file is read,
 * because only the other weights can show whether {@code 1,250} means 1250 or 1.25.
 */
final class WeightColumn {
    /** A message quotes only the first invalid weight, so the texts of very many need not be kept. */
    private static final int MAX_INVALID_TEXTS = 1000;

    /** How a weight is written. */
    private enum Form {
        MISSING,
        INVALID,
        WHOLE,
        /** It shows that the decimal mark is a point, as 2.5 and 1,250,000 do. */
        DECIMAL_POINT,
        /** It shows that the decimal mark is a comma, as 2,5 and 1.250.000 do. */
        DECIMAL_COMMA,
        /** It looks like 1.250, which has two readings. */
        AMBIGUOUS_POINT,
        /** It looks like 1,250, which has two readings. */
        AMBIGUOUS_COMMA
    }

    /** Why the weights cannot be used, and the first edge that shows it. */
    record Fault(int edge, String message) {}

    /**
     * The weights as numbers.
     *
     * @param values one for each edge; it is 1 where the weight is missing or invalid
     * @param remark what the user should know of how they were read, or an empty text
     */
    record Result(double[] values, String remark, @Nullable Fault fault) {}

    private final String name;
    private final Map<Integer, String> invalidTexts = new HashMap<>();
    private double[] values = new double[1 << 9];
    private @Nullable Form[] forms = new Form[values.length];

    WeightColumn(String name) {
        this.name = name;
    }

    /** The name as the file spells it. */
    String name() {
        return name;
    }

    void set(int edge, String text) {
        if (edge >= values.length) {
            values = Arrays.copyOf(values, edge + edge / 2);
            forms = Arrays.copyOf(forms, values.length);
        }
        double value = EdgeWeight.of(text);
        Form form = text.isBlank() ? Form.MISSING : value >= 0 && Double.isFinite(value) ? form(text) : Form.INVALID;
        if (form == Form.INVALID && invalidTexts.size() < MAX_INVALID_TEXTS) {
            invalidTexts.put(edge, text);
        }
        values[edge] = value;
        forms[edge] = form;
    }

    private static Form form(String text) {
        int point = text.indexOf('.');
        int comma = text.indexOf(',');
        if (point < 0 && comma < 0) {
            return Form.WHOLE;
        }
        if (point >= 0 && comma >= 0) {
            return point > comma ? Form.DECIMAL_POINT : Form.DECIMAL_COMMA;
        }
        if (text.lastIndexOf('.') > point || text.lastIndexOf(',') > comma) {
            return comma >= 0 ? Form.DECIMAL_POINT : Form.DECIMAL_COMMA;
        }
        if (Numeral.isAmbiguous(text.strip())) {
            return point >= 0 ? Form.AMBIGUOUS_POINT : Form.AMBIGUOUS_COMMA;
        }
        return point >= 0 ? Form.DECIMAL_POINT : Form.DECIMAL_COMMA;
    }

    private Form formOf(int edge) {
        Form form = edge < forms.length ? forms[edge] : null;
        return form == null ? Form.MISSING : form;
    }

    /**
     * Decides what the weights mean.
     *
     * @param kept the edges that stay in the graph; the others need no weight
     * @param missingIsOne whether the format gives the weight 1 to an edge that states none
     * @param semicolons whether semicolons separate the file's columns, as is usual where the decimal mark is a comma
     */
    Result resolve(int edges, IntPredicate kept, boolean missingIsOne, boolean semicolons) {
        Map<Form, Integer> first = new EnumMap<>(Form.class);
        for (int edge = 0; edge < edges; edge++) {
            if (!first.containsKey(formOf(edge)) && kept.test(edge)) {
                first.put(formOf(edge), edge);
            }
        }
        boolean points = first.containsKey(Form.DECIMAL_POINT);
        boolean commas = first.containsKey(Form.DECIMAL_COMMA);
        // Where the weights show one decimal mark, the other mark groups thousands.
        Form grouped = points == commas ? null : points ? Form.AMBIGUOUS_COMMA : Form.AMBIGUOUS_POINT;
        double[] result = new double[edges];
        for (int edge = 0; edge < edges; edge++) {
            Form form = formOf(edge);
            boolean unknown = form == Form.MISSING || form == Form.INVALID;
            result[edge] = unknown ? 1 : form == grouped ? Math.rint(1000 * values[edge]) : values[edge];
        }
        Fault fault = missingOrInvalid(first, missingIsOne);
        if (fault == null && grouped == null) {
            fault = ambiguous(first, semicolons);
        }
        return new Result(result, remark(first, grouped), fault);
    }

    private @Nullable Fault missingOrInvalid(Map<Form, Integer> first, boolean missingIsOne) {
        Integer missing = missingIsOne ? null : first.get(Form.MISSING);
        Integer invalid = first.get(Form.INVALID);
        if (invalid != null && (missing == null || invalid < missing)) {
            String text = invalidTexts.get(invalid);
            return new Fault(
                    invalid,
                    "a weight must be a finite number that is not negative"
                            + (text == null ? "" : ", not " + TextInput.quoted(text)));
        }
        return missing == null ? null : new Fault(missing, "this edge has no weight for --weights " + name);
    }

    /** Refuses a weight with two readings, in a file whose other weights show no single decimal mark. */
    private @Nullable Fault ambiguous(Map<Form, Integer> first, boolean semicolons) {
        Integer comma = first.get(Form.AMBIGUOUS_COMMA);
        Integer point = first.get(Form.AMBIGUOUS_POINT);
        if (comma != null && !(semicolons && first.size() == 1)) {
            return new Fault(comma, Numeral.ambiguity(threeDecimals(comma).replace('.', ',')));
        }
        if (point != null && semicolons && first.containsKey(Form.WHOLE) && !first.containsKey(Form.DECIMAL_POINT)) {
            return new Fault(point, Numeral.ambiguity(threeDecimals(point)));
        }
        return null;
    }

    private String threeDecimals(int edge) {
        return String.format(Locale.ROOT, "%.3f", values[edge]);
    }

    private static String remark(Map<Form, Integer> first, @Nullable Form grouped) {
        String remark = first.containsKey(Form.MISSING) ? " with the format's default of 1 where an edge has none" : "";
        if (grouped != null && first.containsKey(grouped)) {
            return remark + " with " + (grouped == Form.AMBIGUOUS_COMMA ? "commas" : "points")
                    + " read as thousands separators";
        }
        if (first.containsKey(Form.DECIMAL_COMMA) || first.containsKey(Form.AMBIGUOUS_COMMA)) {
            return remark + " with commas read as decimal points";
        }
        boolean onlyAmbiguous = first.containsKey(Form.AMBIGUOUS_POINT) && !first.containsKey(Form.DECIMAL_POINT);
        return remark + (onlyAmbiguous ? " with points read as decimal points, not thousands separators" : "");
    }
}
