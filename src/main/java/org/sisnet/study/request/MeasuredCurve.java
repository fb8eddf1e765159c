package org.sisnet.study.request;

import static org.sisnet.study.request.Option.LAMBDA;
import static org.sisnet.study.request.Option.T;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.table.Numbers;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;

/**
 * Prevalences that the user measured, read from the file of {@code --against} or {@code --data}. They are looked up by
 * the parameters that the file and the request have in common.
 */
public final class MeasuredCurve {
    /** Parameters are compared to this many digits, so that NumPy's 0.30000000000000004 matches 0.3. */
    private static final MathContext MATCHED = new MathContext(12);

    /**
     * A prevalence and its standard error; either is NaN where there is none.
     *
     * @param nodes the size of the network that was measured, or NaN if the file does not say
     * @param flags those of {@link #FLAGS} that the row has
     */
    public record Value(double rho, double se, double nodes, Map<Quantity, Boolean> flags) {}

    /** The columns in which a simulation says whether its values can be trusted. A stored simulation has them too. */
    public static final List<Quantity> FLAGS = List.of(Quantity.SETTLED, Quantity.ENDEMIC);

    private final String name;

    /** The column of the values: rho, or that of the compared state. */
    private final String measured;

    private final Table table;
    private final Question question;
    private final List<Integer> rows;
    private final List<Option> keys = new ArrayList<>();

    /**
     * The grids of those model parameters and starting fractions that the file has columns for. Rows are looked up by
     * them too.
     */
    private final Map<String, Grid> settings = new LinkedHashMap<>();

    private final Map<Option, String> grids = new EnumMap<>(Option.class);
    private final Map<List<Double>, Value> values = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    public MeasuredCurve(String file, Request request) {
        name = file.equals("-") ? "standard input" : file;
        if (request.has(Option.ABOVE)) {
            throw new InputException("--above does not apply to a file, whose rows are at given values of lambda");
        }
        measured = request.text(Option.STATE).map(Quantity.RHO::column).orElse(Quantity.RHO.column());
        table = named(request.inputs().table(file), request.has(T) ? T : LAMBDA);
        boolean fit = request.question() == Question.ADAPTIVE_FIT;
        if (fit && table.has(T.column())) {
            throw new InputException(name + " is a trajectory, and a fit needs equilibria");
        }
        question = request.has(T) || table.has(T.column()) ? Question.EVOLVE : Question.STATIONARY;
        String axis = (question == Question.EVOLVE ? T : LAMBDA).column();
        ModelChoice.settings(request).forEach((parameter, grid) -> settings.put(ModelChoice.column(parameter), grid));
        boolean general = ModelChoice.isGeneral(request);
        if (general
                && question == Question.STATIONARY
                && !settings.isEmpty()
                && !ModelChoice.text(request).parameters().contains(axis)) {
            axis = settings.keySet().iterator().next();
        }
        Map<String, Double> start = ModelChoice.startColumns(request);
        start.forEach((column, share) -> settings.put(column, new Grid(new double[] {share}, false)));
        settings.keySet().retainAll(table.names());
        if (!table.has(axis) || !table.has(measured)) {
            throw new InputException(name + " needs the columns " + axis + " and " + measured + ", but has "
                    + String.join(", ", table.names()));
        }
        for (Option option : Option.values()) {
            boolean ofNetwork = option.isNumeric() && request.has(option) && NetworkKind.OPTIONS.contains(option);
            if (table.has(option.column())
                    && (ofNetwork
                            || (general && option == Option.RHO0)
                            || question.own().contains(option))) {
                keys.add(option);
            }
        }
        rows = chosenRows(request, start.keySet());
        // A fit lets the start, the seed and z vary, because equilibria may be reached from several starts and one λ
        // may have more than one.
        refuseOtherVariation(fit ? Set.of(Option.RHO0, Option.SEED, Option.Z) : Set.of());
        if (!fit) {
            rows.forEach(this::keep);
        }
        for (Option key : keys) {
            if (!request.has(key)) {
                grids.put(
                        key,
                        rows.stream()
                                .map(row -> Numbers.exact(parameter(row, key)))
                                .collect(Collectors.joining(",")));
            }
        }
    }

    /** The question that the file answers. */
    public Question question() {
        return question;
    }

    /** Returns the grids of the parameters that the file has and the request does not give. */
    public Map<Option, String> grids() {
        return grids;
    }

    public List<String> notes() {
        return notes;
    }

    public boolean hasErrors() {
        return table.has(measured + Quantity.ERROR_SUFFIX);
    }

    public boolean has(Quantity flag) {
        return table.has(flag.column());
    }

    /** What was measured at the parameters of a row of results. */
    public Value at(Table results, int row) {
        return values.getOrDefault(
                key(option -> results.number(row, option.column()), results, row),
                new Value(Double.NaN, Double.NaN, Double.NaN, Map.of()));
    }

    /** The pairs of λ and ρ at a point's other parameters. */
    public List<double[]> points(Point point) {
        return rows.stream()
                .filter(row -> keys.stream()
                        .allMatch(key -> key == LAMBDA || rounded(parameter(row, key)) == rounded(point.given(key))))
                .map(row -> new double[] {parameter(row, LAMBDA), fraction(row, measured)})
                .toList();
    }

    /** Names the columns of a file that has no header. */
    private Table named(Table read, Option axis) {
        if (!read.has("1")) {
            return read;
        }
        int width = read.columns().size();
        if (width < 2 || width > 3) {
            throw new InputException(name + " has no header, so it needs two or three columns (" + axis.column()
                    + ", rho, rho_se), not " + width);
        }
        Table renamed = Table.of(List.of(axis.column(), measured, measured + Quantity.ERROR_SUFFIX)
                .subList(0, width));
        for (int row = 0; row < read.size(); row++) {
            Table.Row copy = renamed.row();
            for (int column = 0; column < width; column++) {
                copy.with(renamed.names().get(column), read.cell(row, column));
            }
            copy.add();
        }
        notes.add(name + " has no header; its columns are read as " + String.join(", ", renamed.names()));
        return renamed;
    }

    /** Finds the rows that lie on the request's grids, and refuses a value of those grids that has no row. */
    private List<Integer> chosenRows(Request request, Set<String> ofStart) {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, table.size()).boxed().toList());
        settings.forEach((column, grid) -> {
            Set<Double> wanted = Arrays.stream(grid.values())
                    .mapToObj(MeasuredCurve::rounded)
                    .collect(Collectors.toSet());
            rows.removeIf(row -> !wanted.contains(rounded(number(row, column, Range.FINITE))));
            for (double value : grid.values()) {
                if (rows.stream().noneMatch(row -> rounded(table.number(row, column)) == rounded(value))) {
                    throw new InputException(name + " has no row with " + column + " = " + Numbers.exact(value)
                            + "; give " + (ofStart.contains(column) ? "--start" : "--set") + " values that it holds");
                }
            }
        });
        List<Option> given = keys.stream()
                .filter(key -> request.has(key) && !ImmunisedCounts.hasPercentages(request, key))
                .toList();
        for (Option key : given) {
            requireGrid(request, key, rows, "");
        }
        for (Option key : given) {
            Set<Double> wanted = Arrays.stream(request.grid(key).values())
                    .mapToObj(MeasuredCurve::rounded)
                    .collect(Collectors.toSet());
            rows.removeIf(row -> !wanted.contains(rounded(parameter(row, key))));
        }
        for (Option key : given) {
            requireGrid(request, key, rows, " at the other options' values");
        }
        return rows;
    }

    private void requireGrid(Request request, Option key, List<Integer> rows, String condition) {
        Set<Double> held = new HashSet<>();
        rows.forEach(row -> held.add(rounded(parameter(row, key))));
        for (double value : request.grid(key).values()) {
            if (!held.contains(rounded(value))) {
                throw new InputException(name + " has no row with " + key.column() + " = " + Numbers.exact(value)
                        + condition + "; give " + key.flag() + " values that it holds");
            }
        }
    }

    /**
     * Refuses a file in which any other option varies, so that rows of different methods or networks are not taken for
     * one curve.
     */
    private void refuseOtherVariation(Set<Option> free) {
        for (Option option : Option.values()) {
            // kmax and above may vary along with the keys. If they vary on their own, two rows have the same keys, and
            // that is refused later.
            if (keys.contains(option) || free.contains(option) || option == Option.KMAX || option == Option.ABOVE) {
                continue;
            }
            Set<String> seen = new LinkedHashSet<>();
            rows.forEach(row -> seen.add(Numbers.cell(table.cell(row, option.column()))));
            if (seen.size() > 1) {
                throw new InputException(name + " holds several values of " + option.column() + " ("
                        + seen.stream().limit(4).collect(Collectors.joining(", ")) + "); keep the rows of one"
                        + (NetworkKind.OPTIONS.contains(option) && option.isNumeric()
                                ? ", or choose with " + option.flag()
                                : ""));
            }
        }
    }

    private void keep(int row) {
        Value value = new Value(
                fraction(row, measured),
                fraction(row, measured + Quantity.ERROR_SUFFIX),
                table.number(row, Quantity.NODES.column()),
                flags(row));
        if (values.put(key(option -> parameter(row, option), table, row), value) != null) {
            throw new InputException(name + " has several rows with "
                    + keys.stream()
                            .map(key -> key.column() + " = " + Numbers.exact(parameter(row, key)))
                            .collect(Collectors.joining(", "))
                    + "; keep one, or their mean");
        }
    }

    /** Reads a row's flags. Any letter case is accepted, because pandas writes True and R writes TRUE. */
    private Map<Quantity, Boolean> flags(int row) {
        Map<Quantity, Boolean> flags = new EnumMap<>(Quantity.class);
        for (Quantity flag : FLAGS) {
            Object cell = table.cell(row, flag.column());
            if (cell != null) {
                String word = Numbers.cell(cell);
                if (!word.matches("(?i)true|false|1|0")) {
                    throw new InputException(name + ", data row " + (row + 1) + ": " + flag.column()
                            + " must be true or false, not '" + word + "'");
                }
                flags.put(flag, word.matches("(?i)true|1"));
            }
        }
        return flags;
    }

    private double fraction(int row, String column) {
        return table.cell(row, column) == null ? Double.NaN : number(row, column, Range.between(0, 1));
    }

    private double parameter(int row, Option option) {
        return number(row, option.column(), option.range());
    }

    private double number(int row, String column, Range range) {
        return range.parse(Numbers.cell(table.cell(row, column)), name + ", data row " + (row + 1) + ": " + column);
    }

    private List<Double> key(ToDoubleFunction<Option> value, Table from, int row) {
        return DoubleStream.concat(
                        keys.stream().mapToDouble(value),
                        settings.keySet().stream().mapToDouble(column -> from.number(row, column)))
                .mapToObj(MeasuredCurve::rounded)
                .toList();
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(MATCHED).doubleValue() : value;
    }
}
