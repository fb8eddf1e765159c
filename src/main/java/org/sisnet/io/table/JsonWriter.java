package org.sisnet.io.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import org.sisnet.table.Table;

/** Writes a table as a JSON array, with one object for each row on a line of its own. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private JsonWriter() {}

    /** A JSON generator that indents its output, escapes all but ASCII, and does not close the writer. */
    public static JsonGenerator generator(Writer out, boolean fieldPerLine) throws IOException {
        var newLine = new DefaultIndenter("  ", "\n");
        var printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator(""));
        printer.indentArraysWith(newLine);
        printer.indentObjectsWith(fieldPerLine ? newLine : DefaultPrettyPrinter.FixedSpaceIndenter.instance);
        return FACTORY.createGenerator(out).setPrettyPrinter(printer);
    }

    public static void write(Table table, TableStyle style, Writer out) throws IOException {
        FormattedCells cells = FormattedCells.forData(table, new TableStyle(style.digits(), null));
        try (JsonGenerator json = generator(out, false)) {
            json.writeStartArray();
            for (int row = 0; row < table.size(); row++) {
                json.writeStartObject();
                for (int column = 0; column < table.columns().size(); column++) {
                    json.writeFieldName(table.names().get(column));
                    Object cell = table.cell(row, column);
                    if (cell == null) {
                        json.writeNull();
                    } else if (cell instanceof Boolean flag) {
                        json.writeBoolean(flag);
                    } else if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                        json.writeNumber(cells.text(row, column));
                    } else {
                        json.writeString(cells.text(row, column));
                    }
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        out.write('\n');
    }
}
