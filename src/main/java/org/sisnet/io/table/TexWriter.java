package org.sisnet.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sisnet.table.Symbol;
import org.sisnet.table.Table;
import org.sisnet.table.Tex;

/**
 * Writes a LaTeX table that compiles alone and also by {@code \input} in a paper. The paper need load nothing but
 * booktabs, so a table that is too long or too wide for a page is cut here into several tabulars. A set of columns that
 * fits across the page is called a panel, and each panel repeats the key columns.
 */
final class TexWriter {
    private static final int DIGITS = 4;
    private static final int MAX_ROWS = 41;

    /** How many digits fit across a page of the article class, in the smallest type that is used. */
    private static final int PAGE_WIDTH = 88;

    /** How many digits fit across one column of a two-column page. */
    private static final int COLUMN_WIDTH = 54;

    /** The rules and the header of a tabular take the room of this many rows. */
    private static final int HEADER_ROWS = 4;

    /** A column with a value in at most one row of so many is sparse. */
    private static final int ROWS_PER_SPARSE_VALUE = 4;

    private static final int MAX_NOTES = 10;

    /** The header of a relative error is set on two lines, of which this is the first. */
    private static final String RELATIVE_ERROR = "rel. err. ";

    /** LaTeX can keep only a few floats waiting for a place, so a page break is forced after this many. */
    private static final int MAX_WAITING_FLOATS = 8;

    /**
     * Starts a document if the file is compiled alone. It can tell, because LaTeX sets the macro {@code \@nodocument}
     * to {@code \relax} once a document has begun.
     */
    private static final String OPENING = """
            % Written by sisnet. Compile this file alone, or \\input it in a paper that loads booktabs.
            \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
              \\def\\sisnetend{}%
            \\else
              \\documentclass{article}
              \\usepackage[margin=2cm]{geometry}
              \\usepackage{booktabs,graphicx}
              \\pagestyle{empty}
              \\def\\sisnetend{\\end{document}}
              \\begin{document}
            \\fi
            % Sets a tabular in the largest type that fits the page.
            \\def\\sisnettry#1#2{\\ifnum0\\ifdim\\wd0>\\linewidth1\\fi\\ifdim\\dimexpr\\ht0+\\dp0\\relax>.88\\textheight1\\fi>0
              \\sbox0{#1#2}\\fi}%
            \\def\\sisnetfit#1{\\medmuskip=1mu\\sbox0{\\small\\tabcolsep=6pt#1}%
              \\sisnettry{\\footnotesize\\tabcolsep=4pt}{#1}\\sisnettry{\\scriptsize\\tabcolsep=2pt}{#1}%
              \\ifdim\\wd0>\\linewidth\\ifdefined\\resizebox\\sbox0{\\resizebox{\\linewidth}{!}{\\scriptsize#1}}\\fi\\fi
              \\leavevmode\\box0}%
            """;

    private static final String LABEL =
            "\\ifdefined\\sisnetlabel\\label{\\sisnetlabel}\\global\\let\\sisnetlabel\\sisnetundefined\\fi\n";

    /** The columns and rows of one tabular. */
    private record Block(List<Integer> columns, List<Integer> rows) {}

    private final Table table;
    private final FormattedCells cells;
    private final int[] widths;
    private final List<Integer> constants = new ArrayList<>();
    private final List<Integer> keys = new ArrayList<>();
    private final List<Integer> results = new ArrayList<>();

    /** The sparse columns of a wide table, whose values are listed below it. */
    private final List<Integer> noted = new ArrayList<>();

    private TexWriter(Table source, TableStyle style) {
        cells = FormattedCells.forPrint(source, style, DIGITS);
        table = cells.table();
        widths = IntStream.range(0, table.columns().size()).map(this::measure).toArray();
        List<Integer> all = IntStream.range(0, widths.length).boxed().toList();
        boolean blank = rowsWith(all).isEmpty();
        for (int column : all) {
            if (blank || !rowsWith(List.of(column)).isEmpty()) {
                boolean key = table.columns().get(column).isKey();
                (!key ? results : isConstant(column) ? constants : keys).add(column);
            }
        }
        if (keys.isEmpty() && results.isEmpty()) {
            keys.addAll(constants);
            constants.clear();
        }
        if (!keys.isEmpty() && width(keys) + width(results) > COLUMN_WIDTH) {
            List<Integer> sparse = results.stream().filter(this::isSparse).toList();
            if (rowsWith(sparse).size() <= MAX_NOTES) {
                noted.addAll(sparse);
                results.removeAll(sparse);
            }
        }
    }

    static void write(Table table, TableStyle style, Writer out) throws IOException {
        new TexWriter(table, style).write(style, out);
    }

    private void write(TableStyle style, Writer out) throws IOException {
        out.write(OPENING);
        String caption = style.caption();
        List<List<Integer>> panels = panels();
        // LaTeX keeps floats in order only if they are of one kind.
        String kind = panels.stream().anyMatch(panel -> width(panel) > COLUMN_WIDTH) ? "table*" : "table";
        List<List<Block>> floats = floats(panels);
        for (int part = 0; part < floats.size(); part++) {
            if (part > 0 && part % MAX_WAITING_FLOATS == 0) {
                out.write("\\clearpage\n");
            }
            out.write("\\begin{" + kind + "}[htbp]\n\\centering\n");
            if (part > 0) {
                out.write((caption == null ? "" : "\\tablename~\\thetable{} ") + "(continued)\\par\\smallskip\n");
            } else if (caption != null) {
                String tex = style.captionIsTex() ? caption.replaceAll("\\s+", " ") : Tex.text(caption);
                out.write("\\caption{" + tex + "}\n" + LABEL + "\\smallskip\n");
            }
            out.write(constantsLine());
            String gap = "";
            for (Block block : floats.get(part)) {
                out.write(gap);
                tabular(block.columns(), block.rows(), out);
                gap = "\\par\\medskip\n";
            }
            if (part == floats.size() - 1) {
                out.write(notes());
            }
            out.write("\\end{" + kind + "}\n");
        }
        out.write("\\sisnetend\n");
    }

    /**
     * Shares the tabulars among floats. A long panel is cut into pages, and short panels are stacked in one float. The
     * first panel shows every row, and the others only the rows for which they have a result.
     */
    private List<List<Block>> floats(List<List<Integer>> panels) {
        List<List<Block>> floats = new ArrayList<>();
        int room = 0;
        for (List<Integer> panel : panels) {
            List<Integer> rows = floats.isEmpty()
                    ? IntStream.range(0, table.size()).boxed().toList()
                    : rowsWith(panel.stream().filter(results::contains).toList());
            int pages = Math.max(1, (rows.size() + MAX_ROWS - 1) / MAX_ROWS);
            int pageRows = (rows.size() + pages - 1) / pages;
            for (int page = 0; page < pages; page++) {
                List<Integer> shown = rows.subList(page * pageRows, Math.min(rows.size(), (page + 1) * pageRows));
                if (shown.size() + HEADER_ROWS > room) {
                    floats.add(new ArrayList<>());
                    room = MAX_ROWS;
                }
                floats.get(floats.size() - 1).add(new Block(panel, shown));
                room -= shown.size() + HEADER_ROWS;
            }
        }
        return floats;
    }

    private void tabular(List<Integer> columns, List<Integer> rows, Writer out) throws IOException {
        out.write("\\sisnetfit{%\n\\begin{tabular}{");
        out.write(join(columns, "", column -> cells.isNumeric(column) ? "r" : "l") + "}\n\\toprule\n");
        out.write(join(columns, " & ", this::stackedHeader) + " \\\\\n\\midrule\n");
        for (int row : rows) {
            out.write(join(columns, " & ", column -> cell(row, column)) + " \\\\\n");
        }
        out.write("\\bottomrule\n\\end{tabular}}\n");
    }

    private String constantsLine() {
        String line = values(0, constants);
        return line.isEmpty() ? "" : "{\\small " + line + "\\par}\\smallskip\n";
    }

    /** A line for each row that has values in the sparse columns. */
    private String notes() {
        StringBuilder notes = new StringBuilder();
        for (int row : rowsWith(noted)) {
            String which = join(keys, ", ", key -> name(key).equals("method") ? cell(row, key) : value(row, key));
            notes.append(which).append(": ").append(values(row, noted)).append(".\\par\n");
        }
        return notes.isEmpty() ? "" : "\\par\\smallskip{\\footnotesize\n" + notes + "}\n";
    }

    private String values(int row, List<Integer> columns) {
        List<Integer> filled = columns.stream()
                .filter(column -> table.cell(row, column) != null)
                .toList();
        return join(filled, ", ", column -> value(row, column));
    }

    private String value(int row, int column) {
        return header(column) + (cells.isNumeric(column) ? "~=~" : ":~") + cell(row, column);
    }

    /** The rows that have a value in any of some columns. */
    private List<Integer> rowsWith(List<Integer> columns) {
        return IntStream.range(0, table.size())
                .filter(row -> columns.stream().anyMatch(column -> table.cell(row, column) != null))
                .boxed()
                .toList();
    }

    /**
     * Whether a column is so empty that its values can be listed below the table. A standard error is judged by the
     * column of its value, and the first result always stays in the table.
     */
    private boolean isSparse(int column) {
        int value = table.names().indexOf(name(column).replaceFirst("_se$", ""));
        int judged = value < 0 ? column : value;
        return judged != results.get(0)
                && ROWS_PER_SPARSE_VALUE * rowsWith(List.of(judged)).size() <= table.size();
    }

    /**
     * The columns of each panel. If one panel would be too wide, the first panels hold the results, and the later ones
     * their errors and differences from a reference.
     */
    private List<List<Integer>> panels() {
        List<Integer> all = IntStream.range(0, widths.length)
                .filter(column -> keys.contains(column) || results.contains(column))
                .boxed()
                .toList();
        if (width(all) <= PAGE_WIDTH || results.isEmpty()) {
            return List.of(all);
        }
        List<List<Integer>> panels = new ArrayList<>();
        pack(results.stream().filter(column -> !isDeviation(column)).toList(), panels);
        pack(results.stream().filter(this::isDeviation).toList(), panels);
        return panels;
    }

    /** Shares columns among new panels of about equal width. A standard error stays beside its value. */
    private void pack(List<Integer> columns, List<List<Integer>> panels) {
        int room = Math.max(PAGE_WIDTH - width(keys), PAGE_WIDTH / 4);
        int share = width(columns) / Math.max(1, (width(columns) + room - 1) / room);
        for (int next = 0; next < columns.size(); ) {
            int first = next;
            next = afterValue(columns, next);
            while (next < columns.size()
                    && width(columns.subList(first, next)) < share
                    && width(columns.subList(first, afterValue(columns, next))) <= room) {
                next = afterValue(columns, next);
            }
            List<Integer> panel = new ArrayList<>(keys);
            panel.addAll(columns.subList(first, next));
            panels.add(panel);
        }
    }

    /** The index that follows a column and its standard error, if it has one. */
    private int afterValue(List<Integer> columns, int index) {
        boolean paired =
                index + 1 < columns.size() && name(columns.get(index + 1)).endsWith("_se");
        return index + (paired ? 2 : 1);
    }

    private boolean isDeviation(int column) {
        return name(column).contains("_error") || name(column).contains("_difference");
    }

    private boolean isConstant(int column) {
        return table.size() > 1
                && IntStream.range(1, table.size())
                        .allMatch(row -> Objects.equals(table.cell(row, column), table.cell(0, column)));
    }

    private int width(List<Integer> columns) {
        return columns.stream().mapToInt(column -> widths[column]).sum();
    }

    /** A column's width with its padding, estimated in digits. */
    private int measure(int column) {
        int width = 0;
        for (Symbol.Span span : table.glossary().symbol(name(column)).spans()) {
            width += span.text().equals(RELATIVE_ERROR) ? 0 : span.text().length();
        }
        // Letters, spaces, subscripts and superscripts are on average narrower than digits.
        width -= width / 5;
        for (int row = 0; row < table.size(); row++) {
            String text = cells.text(row, column);
            boolean power = table.cell(row, column) instanceof Double && text.contains("e");
            width = Math.max(width, text.length() + (power ? 3 : 0) + (text.startsWith("-") ? 1 : 0));
        }
        return width + 1;
    }

    private String name(int column) {
        return table.names().get(column);
    }

    private String header(int column) {
        return Tex.symbol(table.glossary().symbol(name(column)));
    }

    private String stackedHeader(int column) {
        String header = header(column);
        return header.startsWith(RELATIVE_ERROR)
                ? "\\shortstack[r]{" + RELATIVE_ERROR.strip() + "\\\\" + header.substring(RELATIVE_ERROR.length()) + "}"
                : header;
    }

    private String cell(int row, int column) {
        String text = cells.text(row, column);
        if (table.cell(row, column) instanceof Number) {
            return "$" + Tex.number(text) + "$";
        }
        return Tex.text(name(column).equals("method") ? table.glossary().label(text) : text);
    }

    private static String join(List<Integer> columns, String separator, IntFunction<String> text) {
        return columns.stream().map(text::apply).collect(Collectors.joining(separator));
    }
}
