package org.sisnet.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.sisnet.table.Table;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes a table as a JSON array, with one object for each row on a line of its own. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = JsonFactory.builderWithJackson2Defaults()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private JsonWriter() {}

    /** A JSON generator that indents its output, escapes all but ASCII, and does not close the writer. */
    public static JsonGenerator generator(Writer out, boolean fieldPerLine) {
        var newLine = new DefaultIndenter("  ", "\n");
        var printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator(""));
        printer.indentArraysWith(newLine);
        printer.indentObjectsWith(fieldPerLine ? newLine : DefaultPrettyPrinter.FixedSpaceIndenter.instance());
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return printer;
            }
        };
        return FACTORY.createGenerator(indented, out);
    }

    /** The same, without any spaces or line ends. */
    public static JsonGenerator compactGenerator(Writer out) {
        return FACTORY.createGenerator(ObjectWriteContext.empty(), out);
    }

    public static void write(Table table, TableStyle style, Writer out) throws IOException {
        FormattedCells cells = FormattedCells.forData(table, new TableStyle(style.digits(), null));
        try (JsonGenerator json = generator(out, false)) {
            json.writeStartArray();
            for (int row = 0; row < table.size(); row++) {
                json.writeStartObject();
                for (int column = 0; column < table.columns().size(); column++) {
                    json.writeName(table.names().get(column));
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
        } catch (JacksonIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        out.write('\n');
    }
}
