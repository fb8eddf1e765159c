package org.sisnet.study.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.sisnet.study.method.Answer;
import org.sisnet.table.Column;
import org.sisnet.table.Look;
import org.sisnet.table.Markup;
import org.sisnet.table.Numbers;
import org.sisnet.table.Rows;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.chart.Axis;
import org.sisnet.table.chart.Chart;
import org.sisnet.table.chart.Panel;
import org.sisnet.table.chart.Series;

/**
 * Builds a figure. It runs commands, and collects what is drawn both as a chart and as a table. Labels are written in
 * {@link Markup}.
 */
public final class FigureBuilder {
    private static final Pattern SLOT = Pattern.compile("\\{}");

    private record Drawn(String panel, String series, Rows rows, List<String> columns) {}

    private final Function<List<String>, Answer> runner;
    private final boolean full;
    private final List<String> commands = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private String caption = "";
    private final List<Drawn> drawn = new ArrayList<>();

    /** Makes a figure, at the paper's sizes if {@code full}. The runner answers a command line. */
    public FigureBuilder(Figure figure, boolean full, Function<List<String>, Answer> runner) {
        this.runner = runner;
        this.full = full;
        figure.declaration().accept(this);
    }

    /** Chooses a setting of a simulation: the paper's with {@code --full}, and otherwise the quick one. */
    <T> T size(T quick, T papers) {
        return full ? papers : quick;
    }

    /** Runs a command line and returns its rows. Each {@code {}} in the template is replaced by the next value. */
    Rows run(String template, Object... values) {
        int[] next = {0};
        String command = SLOT.matcher(template).replaceAll(slot -> {
            Object value = values[next[0]++];
            return value instanceof Double real ? Numbers.exact(real) : value.toString();
        });
        Answer answer = runner.apply(List.of(command.split(" +")));
        commands.add("sisnet " + command);
        notes.addAll(answer.notes());
        failures.addAll(answer.failures());
        return Rows.of(answer.table());
    }

    /** Sets the caption, which tells what the picture does not show, such as the size of the simulations. */
    void caption(String text) {
        caption = text.replace("$", "");
    }

    /** The caption for the figure's record; empty if it needs none. */
    public String caption() {
        return caption;
    }

    /**
     * Starts the next panel. Panels stand two to a row, except that exactly three form one column. They are lettered if
     * there are several.
     */
    PanelBuilder panel(String title, Axis x, Axis y) {
        panels.add(new Panel(Markup.parse(title), x, y, new ArrayList<>(), new ArrayList<>()));
        return new PanelBuilder(panels.get(panels.size() - 1), letter(panels.size() - 1));
    }

    private static String letter(int panel) {
        return Character.toString('a' + panel);
    }

    /** One panel being filled. A label in brackets names a series in the table, and stays out of the legend. */
    final class PanelBuilder {
        private final Panel panel;
        private final String letter;

        private PanelBuilder(Panel panel, String letter) {
            this.panel = panel;
            this.letter = letter;
        }

        /** Draws column y against column x. Markers get error bars from the column {@code y_se}. */
        PanelBuilder add(Rows rows, String x, String y, String label, Look look) {
            panel.series().add(Series.of(rows, x, y, legend(label), look));
            return keep(rows, label, List.of(x, y, y + "_se"));
        }

        PanelBuilder band(Rows rows, String x, String low, String high, String label, Look look) {
            panel.series()
                    .add(new Series(
                            legend(label),
                            look.as(Look.Mark.BAND),
                            rows.numbers(x),
                            rows.numbers(low),
                            rows.numbers(low),
                            rows.numbers(high)));
            return keep(rows, label, List.of(x, low, high));
        }

        PanelBuilder vertical(double at, String label, Look look) {
            panel.rules().add(new Panel.Rule(true, at, legend(label), look));
            return keep(Rows.of("vertical_line", at), label, List.of("vertical_line"));
        }

        PanelBuilder horizontal(double at, String label, Look look) {
            panel.rules().add(new Panel.Rule(false, at, legend(label), look));
            return keep(Rows.of("horizontal_line", at), label, List.of("horizontal_line"));
        }

        private Symbol legend(String label) {
            return Markup.parse(label.startsWith("[") && label.endsWith("]") ? "" : label);
        }

        private PanelBuilder keep(Rows rows, String label, List<String> columns) {
            drawn.add(new Drawn(letter, label.replaceAll("^\\[(.*)]$", "$1").replaceAll("[${}]", ""), rows, columns));
            return this;
        }
    }

    public Chart chart() {
        List<Panel> lettered = new ArrayList<>();
        for (Panel panel : panels) {
            Symbol title = Markup.parse(panels.size() > 1 ? "(" + letter(lettered.size()) + ") " : "")
                    .then(panel.title());
            lettered.add(new Panel(title, panel.x(), panel.y(), panel.series(), panel.rules()));
        }
        return new Chart(lettered, panels.size() == 3 ? 1 : 2);
    }

    /**
     * Returns the figure as a table, with a row for each point drawn and a column for each quantity that has a value.
     */
    public Answer answer() {
        Map<String, Column> columns = new LinkedHashMap<>();
        List.of("panel", "series").forEach(name -> columns.put(name, Column.key(name)));
        for (Drawn series : drawn) {
            series.columns().stream()
                    .filter(name -> series.rows().list().stream().anyMatch(row -> !Double.isNaN(row.number(name))))
                    .forEach(name -> columns.putIfAbsent(name, Column.result(name)));
        }
        Table table = new Table(List.copyOf(columns.values()));
        for (Drawn series : drawn) {
            for (Rows.Row row : series.rows().list()) {
                Table.Row cells = table.row().with("panel", series.panel()).with("series", series.series());
                series.columns().forEach(name -> cells.with(name, row.cell(name)));
                cells.add();
            }
        }
        return new Answer(table, notes, failures);
    }

    /** The command lines that were run. */
    public List<String> commands() {
        return commands;
    }
}
