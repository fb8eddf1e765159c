package org.sisnet.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.table.Column;
import org.sisnet.table.Look;
import org.sisnet.table.Markup;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.ColourBar;
import org.sisnet.table.chart.HeatMap;
import org.sisnet.table.chart.HeatMap.Cell;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * Makes a heat map, which shows one column in colour against two others. Each row of the table is a cell, and each
 * method or value of a further parameter gets a panel.
 */
record HeatChart(Table table, String x, String y, String colour) {
    private static final String METHOD = "method";

    /** If the ends of the colour bar differ by less than this fraction of their size, they are moved apart. */
    private static final double NARROWEST_COLOUR_RANGE = 1e-8;

    static Chart of(Table table, PlotChoice choice, String colour, List<String> notes) {
        if (choice.y().size() > 1) {
            throw new InputException(
                    "--color needs one column in --y, not " + choice.y().size());
        }
        Rows rows = Rows.of(table);
        String givenY = choice.y().isEmpty() ? null : choice.y().get(0);
        String x = choice.x() != null ? choice.x() : swept(table, colour, givenY);
        String y = givenY != null ? givenY : swept(table, colour, x);
        if (x.equals(y)) {
            throw new InputException("--color needs two different columns in --x and --y");
        }
        for (String name : List.of(x, y, colour)) {
            if (values(rows, name).length == 0) {
                throw new InputException("--color: the column " + name + " holds no finite numbers");
            }
        }
        HeatChart chart = new HeatChart(table, x, y, colour);
        return chart.over(chart.axis(x, choice.logX()), chart.axis(y, choice.logY()), notes);
    }

    /** The parameter with the most values, other than the coloured column and the one that the other axis has taken. */
    private static String swept(Table table, String colour, @Nullable String taken) {
        Rows rows = Rows.of(table);
        return table.columns().stream()
                .filter(Column::isKey)
                .map(Column::name)
                .filter(name -> !name.equals(colour) && !name.equals(taken) && values(rows, name).length > 1)
                .max(Comparator.comparingInt(name -> values(rows, name).length))
                .orElseThrow(
                        () -> new InputException("--color needs two parameters that vary; name them with --x and --y"));
    }

    /** A column's distinct finite values, in ascending order. Adding 0 turns −0 into 0, so that they count as one. */
    private static double[] values(Rows rows, String column) {
        return Arrays.stream(rows.numbers(column))
                .filter(Double::isFinite)
                .map(value -> value + 0.0)
                .distinct()
                .sorted()
                .toArray();
    }

    private Axis axis(String column, @Nullable Boolean log) {
        return Axis.of(table.glossary().symbol(column))
                .log(log != null ? log : ParameterColours.isLogarithmic(table, column, values(Rows.of(table), column)));
    }

    private Chart over(Axis across, Axis up, List<String> notes) {
        Rows given = Rows.of(table).where(row -> !Double.isNaN(row.number(x)) && !Double.isNaN(row.number(y)));
        Rows placed = given.where(
                row -> !Double.isNaN(Scale.position(across, row.number(x)) + Scale.position(up, row.number(y))));
        Rows drawn = placed.where(row -> Double.isFinite(row.number(colour)));
        if (drawn.list().isEmpty()) {
            throw new InputException("--color: no row has " + x + ", " + y + " and " + colour + " that can be drawn");
        }
        int lost = given.list().size() - drawn.list().size();
        if (lost > 0) {
            notes.add("the heat map leaves out " + lost
                    + " of the rows: a value is missing, infinite, or not above 0 on a log axis");
        }
        List<String> parameters = parameters(placed);
        List<Rows> groups = placed.groups(parameters);
        if (groups.size() > Chart.MAX_PANELS) {
            throw new InputException("--color would need " + groups.size() + " panels, for the values of "
                    + String.join(" and ", parameters) + "; keep at most " + Chart.MAX_PANELS
                    + " of them, for example with --where");
        }
        ColourBar bar = bar(values(drawn, colour));
        List<Panel> panels = new ArrayList<>();
        for (Rows group : groups) {
            List<Cell> cells = cells(group, across, up);
            panels.add(new Panel(
                    title(group.first(), parameters),
                    covering(across, cells, Cell::left, Cell::right),
                    covering(up, cells, Cell::bottom, Cell::top),
                    thresholds(group, parameters),
                    List.of(),
                    new HeatMap(cells.stream()
                            .filter(cell -> Double.isFinite(cell.value()))
                            .toList()),
                    bar));
        }
        return Chart.grid(panels);
    }

    private ColourBar bar(double[] values) {
        double min = values[0];
        double max = values[values.length - 1];
        if (max - min <= NARROWEST_COLOUR_RANGE * Math.abs(min)) {
            max = min + (min == 0 ? 1 : Math.abs(min) / 10);
        }
        return new ColourBar(Axis.of(table.glossary().symbol(colour)).between(min, max));
    }

    /**
     * The columns whose values each need a panel: the method, and any key that differs between rows at the same x and
     * y.
     */
    private List<String> parameters(Rows rows) {
        List<String> keys = new ArrayList<>(List.of(x, y));
        if (rows.groups(List.of(METHOD)).size() > 1) {
            keys.add(METHOD);
        }
        for (Column column : table.columns()) {
            if (column.isKey()
                    && !column.name().equals(colour)
                    && rows.groups(plus(keys, column.name())).size()
                            > rows.groups(keys).size()) {
                keys.add(column.name());
            }
        }
        if (rows.groups(plus(keys, colour)).size() > rows.groups(keys).size()) {
            throw new InputException("--color: " + colour + " has several values at the same " + x + " and " + y);
        }
        return keys.subList(2, keys.size());
    }

    private static List<String> plus(List<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name)).toList();
    }

    private Symbol title(Rows.Row row, List<String> parameters) {
        return parameters.stream()
                .map(key -> row.cell(key) instanceof Number number
                        ? table.glossary()
                                .symbol(key)
                                .then(Symbol.words(" = "))
                                .then(Markup.parse(Markup.number(number.doubleValue())))
                        : Symbol.words(table.glossary().label(Objects.toString(row.cell(key), ""))))
                .reduce((first, second) -> first.then(Symbol.words(", ")).then(second))
                .orElse(Symbol.EMPTY);
    }

    /**
     * A cell for each row. Cells meet halfway between neighbouring values. If the values along one axis differ from one
     * strip of the map to the next, each strip is divided by its own values.
     */
    private List<Cell> cells(Rows rows, Axis across, Axis up) {
        double[] xs = values(rows, x);
        double[] ys = values(rows, y);
        boolean inRows = xs.length > ys.length;
        String along = inRows ? x : y;
        List<Rows> strips = rows.groups(List.of(inRows ? y : x));
        boolean ragged =
                strips.stream().allMatch(strip -> values(strip, along).length < Math.max(xs.length, ys.length));
        List<Cell> cells = new ArrayList<>();
        for (Rows strip : strips) {
            double[] own = values(strip, along);
            boolean alone = ragged && own.length > 1;
            for (Rows.Row row : strip.list()) {
                double[] sides = edges(across, alone && inRows ? own : xs, row.number(x));
                double[] ends = edges(up, alone && !inRows ? own : ys, row.number(y));
                cells.add(new Cell(sides[0], sides[1], ends[0], ends[1], row.number(colour)));
            }
        }
        cells.sort(Comparator.comparingDouble(Cell::bottom).thenComparingDouble(Cell::left));
        return cells;
    }

    /**
     * The two edges of a value's cell, halfway to its neighbours in the grid. The first and last cells are centred on
     * their values.
     */
    private static double[] edges(Axis axis, double[] grid, double value) {
        int i = Arrays.binarySearch(grid, value + 0.0);
        double at = Scale.position(axis, value);
        double below = i > 0 ? at - Scale.position(axis, grid[i - 1]) : Double.NaN;
        double above = i + 1 < grid.length ? Scale.position(axis, grid[i + 1]) - at : below;
        if (grid.length == 1) {
            above = axis.log() || at == 0 ? 1 : Math.abs(at);
        }
        double from = at - (i > 0 ? below : above) / 2;
        double to = at + above / 2;
        return axis.log() ? new double[] {StrictMath.pow(10, from), StrictMath.pow(10, to)} : new double[] {from, to};
    }

    private static Axis covering(Axis axis, List<Cell> cells, ToDoubleFunction<Cell> from, ToDoubleFunction<Cell> to) {
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        cells.forEach(cell -> {
            ends.accept(from.applyAsDouble(cell));
            ends.accept(to.applyAsDouble(cell));
        });
        return axis.between(ends.getMin(), ends.getMax());
    }

    /**
     * The lines that show a threshold on the map. If one axis is {@code lambda}, say, the column {@code lambda_c} is
     * drawn against the other axis. Its values may be in the panel's own rows, or in rows that have no cell, such as
     * those of a table of thresholds that was joined to this one.
     */
    private List<Series> thresholds(Rows group, List<String> parameters) {
        // A threshold must have the panel's parameters. It may come from another method, unless each method has its own
        // panel.
        List<String> fixed = table.columns().stream()
                .filter(Column::isKey)
                .map(Column::name)
                .filter(key -> key.equals(METHOD)
                        ? parameters.contains(key)
                        : group.first().cell(key) != null
                                && group.groups(List.of(key)).size() == 1)
                .toList();
        List<Series> lines = new ArrayList<>();
        for (String axis : List.of(x, y)) {
            String critical = axis + "_c";
            String other = axis.equals(x) ? y : x;
            Rows known = Rows.of(table)
                    .where(row -> !Double.isNaN(row.number(critical)) && !Double.isNaN(row.number(other)))
                    .where(row -> fixed.stream()
                            .allMatch(key -> row.cell(key) == null
                                    || Objects.equals(
                                            row.cell(key), group.first().cell(key))));
            List<Rows> methods = known.groups(List.of(METHOD));
            for (int i = 0; i < methods.size(); i++) {
                Rows curve = new Rows(methods.get(i).sortedBy(other).groups(List.of(other, critical)).stream()
                        .map(Rows::first)
                        .toList());
                Symbol label = table.glossary().symbol(critical);
                Object method = curve.first().cell(METHOD);
                if (method != null
                        && (methods.size() > 1 || !method.equals(group.first().cell(METHOD)))) {
                    label = label.then(Symbol.words(", " + table.glossary().label(method.toString())));
                }
                Look look = Look.line(Look.VERMILION, i);
                lines.add(
                        axis.equals(x)
                                ? Series.of(curve, critical, other, label, look)
                                : Series.of(curve, other, critical, label, look));
            }
        }
        return lines;
    }
}
