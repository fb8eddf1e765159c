package org.sisnet.table;

import static org.sisnet.table.Symbol.math;
import static org.sisnet.table.Symbol.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the names in a table are shown in print: each column's symbol, and each method's label and look. */
public final class Glossary {
    /** The style of measurements from a user's file. A comparison treats them as one more method. */
    public static final MethodStyle DATA = new MethodStyle("data", "data", Look.points(Look.GREY, Look.SQUARE));

    /** A glossary with the symbol of every {@link Quantity}, but without the styles of the methods. */
    public static final Glossary PLAIN = new Glossary(List.of());

    /** The letters after which a model's parameters are often named. */
    private static final Map<String, String> GREEK = Map.of(
            "alpha", "α", "beta", "β", "gamma", "γ", "delta", "δ", "epsilon", "ε", "kappa", "κ", "nu", "ν", "sigma",
            "σ", "tau", "τ", "phi", "φ");

    private final Map<String, MethodStyle> methods = new HashMap<>();

    public Glossary(List<MethodStyle> styles) {
        methods.put(DATA.name(), DATA);
        for (MethodStyle style : styles) {
            methods.put(style.name(), style);
        }
    }

    /**
     * The symbol of a column. A column that is named after a method holds that method's prevalence, and gets the symbol
     * for that. An unknown name is shown as it is.
     */
    public Symbol symbol(String column) {
        Symbol symbol = known(column);
        return symbol == null ? words(column) : symbol;
    }

    public boolean isMethod(String name) {
        return methods.containsKey(name);
    }

    /** A method's name as it is printed: {@code HMF} for {@code hmf}. */
    public String label(String method) {
        return style(method).label();
    }

    public Look look(String method) {
        return style(method).look();
    }

    private MethodStyle style(String method) {
        return methods.getOrDefault(method, new MethodStyle(method, method, Look.PLAIN));
    }

    private @Nullable Symbol known(String column) {
        Quantity quantity = Quantity.named(column);
        if (quantity != null) {
            return quantity.symbol();
        }
        if (isMethod(column)) {
            return Quantity.RHO.symbol().sub(label(column));
        }
        StateColumns.Name name = StateColumns.parse(column).orElse(null);
        if (name != null && name.state().matches("\\w+")) {
            Symbol fraction = name.fraction().symbol();
            return name.fraction() == Quantity.RHO ? fraction.sub(name.state()) : fraction.sup(name.state());
        }
        String letter = GREEK.get(column.replaceFirst("_model$", ""));
        if (letter != null) {
            return math(letter);
        }
        int cut = column.lastIndexOf('_');
        Symbol stem = cut < 0 ? null : known(column.substring(0, cut));
        if (stem == null) {
            return null;
        }
        return switch (column.substring(cut)) {
            case Quantity.ERROR_SUFFIX -> words("SE(").then(stem).then(words(")"));
            case "_given" -> stem.then(words(" (given)"));
            case "_error" -> words("rel. err. ").then(stem);
            case "_difference" -> math("Δ").then(stem);
            default -> null;
        };
    }
}
