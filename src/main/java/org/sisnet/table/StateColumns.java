package org.sisnet.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises, from a table alone, the columns that hold a fraction for one state X of a model: rho_X, rho_k_X and the like. */
public final class StateColumns {
    /** RHO must be tried last, because its name is a prefix of the others. */
    private static final List<Quantity> FRACTIONS = List.of(Quantity.RHO_NODE, Quantity.RHO_K, Quantity.RHO);

    /** The parts of such a column's name: {@code rho_k_X} has the fraction RHO_K and the state X. */
    public record Name(Quantity fraction, String state) {}

    private StateColumns() {}

    /** The parts of a column's name, if it is named after a state and is no other quantity. */
    public static Optional<Name> parse(String column) {
        if (Quantity.named(column) != null || column.matches(".*_(se|given|error|difference|model|)")) {
            return Optional.empty();
        }
        return FRACTIONS.stream()
                .filter(fraction -> column.startsWith(fraction.column("")))
                .findFirst()
                .map(fraction ->
                        new Name(fraction, column.substring(fraction.column("").length())));
    }

    /**
     * Returns the columns that give a fraction, such as {@code rho}, for each state. They are recognised only if there
     * are at least two, and if the fraction's own column is absent or equals one of them.
     */
    public static List<String> in(Table table, String fraction) {
        List<String> columns = table.names().stream()
                .filter(column -> parse(column)
                        .filter(name -> name.fraction().column().equals(fraction))
                        .isPresent())
                .filter(column -> !isEndOfBand(table, column))
                .toList();
        boolean ofModel = columns.size() > 1
                && (!table.has(fraction) || columns.stream().anyMatch(column -> repeats(table, column, fraction)));
        return ofModel ? columns : List.of();
    }

    /** Whether a column is rho_low_X or rho_high_X, an end of the band of a state X, and not a state of its own. */
    private static boolean isEndOfBand(Table table, String column) {
        return !table.has(column + Quantity.ERROR_SUFFIX)
                && Stream.of(Quantity.RHO_LOW, Quantity.RHO_HIGH)
                        .anyMatch(end -> table.has(end.column()) && column.startsWith(end.column("")));
    }

    /**
     * Given the column of one state, returns those of all states for the same fraction. It is empty for any other
     * column.
     */
    public static List<String> beside(Table table, String column) {
        return parse(column).map(name -> in(table, name.fraction().column())).orElse(List.of());
    }

    /** Whether two columns agree in every row. */
    public static boolean repeats(Table table, String column, String other) {
        return IntStream.range(0, table.size())
                .allMatch(row -> Objects.equals(table.cell(row, column), table.cell(row, other)));
    }
}
