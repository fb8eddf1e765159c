package org.sisnet.io.table;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.sisnet.io.text.Text;
import org.sisnet.table.Table;

/** Writes a table as CSV or TSV, quoted as in RFC 4180. */
final class DelimitedWriter {
    private DelimitedWriter() {}

    static void write(Table source, TableStyle style, char delimiter, Writer out) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setRecordSeparator('\n')
                .get();
        FormattedCells cells = FormattedCells.forData(source, style);
        Table table = cells.table();
        int columns = table.columns().size();
        for (int column = 0; column < columns; column++) {
            format.print(escapeFormula(table.names().get(column)), out, column == 0);
        }
        format.println(out);
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < columns; column++) {
                Object cell = table.cell(row, column);
                String text = cell instanceof String string ? escapeFormula(string) : cells.text(row, column);
                // Null is printed as nothing. A lone empty cell is quoted instead, since readers skip blank lines.
                format.print(cell == null && columns > 1 ? null : text, out, column == 0);
            }
            format.println(out);
        }
    }

    /** Puts an apostrophe before what a spreadsheet would run as a formula. */
    private static String escapeFormula(String text) {
        String shown = Text.visible(text, "\n\t");
        String start = shown.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Text.isNumber(start);
        return formula ? "'" + shown : shown;
    }
}
