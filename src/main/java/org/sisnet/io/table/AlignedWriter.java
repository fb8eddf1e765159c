package org.sisnet.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.sisnet.io.text.Text;
import org.sisnet.table.Table;

/** Writes a table with aligned columns, either as plain text for a terminal or as a Markdown table. */
final class AlignedWriter {
    private static final int DIGITS = 6;

    /**
     * The characters that Markdown would read as markup. An underscore inside a word is not among them, so {@code
     * lambda_c} needs no backslash.
     */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*\\[\\]<>|&~$^@]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

    private final Table table;
    private final FormattedCells cells;
    private final boolean markdown;
    private final int[] widths;
    private final boolean[] numeric;

    private AlignedWriter(Table source, TableStyle style, boolean markdown) {
        this.markdown = markdown;
        cells = FormattedCells.forReading(source, style, DIGITS);
        table = cells.table();
        widths = new int[table.columns().size()];
        numeric = new boolean[widths.length];
        for (int column = 0; column < widths.length; column++) {
            numeric[column] = cells.isNumeric(column);
            widths[column] = Math.max(markdown ? 4 : 1, width(header(column)));
            for (int row = 0; row < table.size(); row++) {
                widths[column] = Math.max(widths[column], width(cell(row, column)));
            }
        }
    }

    static void text(Table table, TableStyle style, Writer out) throws IOException {
        new AlignedWriter(table, style, false).write(style, out);
    }

    static void markdown(Table table, TableStyle style, Writer out) throws IOException {
        new AlignedWriter(table, style, true).write(style, out);
    }

    private void write(TableStyle style, Writer out) throws IOException {
        String caption = style.caption();
        if (caption != null) {
            // "Table:" marks a caption for pandoc, and keeps the text from starting a heading or a list.
            out.write((markdown ? "Table: " : "") + escape(caption) + "\n\n");
        }
        out.write(line(this::header));
        if (markdown) {
            out.write(line(column -> "-".repeat(widths[column] - 1) + (numeric[column] ? ":" : "-")));
        }
        for (int row = 0; row < table.size(); row++) {
            int current = row;
            out.write(line(column -> cell(current, column)));
        }
    }

    private String line(IntFunction<String> texts) {
        StringJoiner line = markdown ? new StringJoiner(" | ", "| ", " |") : new StringJoiner("  ");
        for (int column = 0; column < widths.length; column++) {
            String text = texts.apply(column);
            String padding = " ".repeat(widths[column] - width(text));
            line.add(numeric[column] ? padding + text : text + padding);
        }
        return line.toString().stripTrailing() + "\n";
    }

    private String header(int column) {
        return escape(table.names().get(column));
    }

    private String cell(int row, int column) {
        return numeric[column] ? cells.text(row, column) : escape(cells.text(row, column));
    }

    private String escape(String text) {
        return markdown ? MARKUP.matcher(Text.visible(text)).replaceAll("\\\\$0") : Text.visible(text);
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
