package org.sisnet.io.table;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.text.Text;
import org.sisnet.table.Table;

/** The formats in which a table can be written. */
public enum TableFormat {
    CSV,
    TSV,
    JSON,
    MD,
    TEX,
    /** Aligned for a terminal. */
    TEXT;

    /** The format with a given name, in upper or lower case. */
    public static TableFormat named(String name) {
        TableFormat format = find(name);
        if (format == null) {
            throw new InputException(
                    "unknown format '" + Text.visible(name) + "': choose csv, tsv, json, md, tex or text");
        }
        return format;
    }

    /** The format that a file's extension names. */
    public static TableFormat ofFile(Path file) {
        String name = file.toString();
        int dot = name.lastIndexOf('.');
        TableFormat format = dot < 0 ? null : find(name.substring(dot + 1));
        if (format == null) {
            throw new InputException("cannot tell the format of " + Text.visible(name)
                    + ": end its name with .csv, .tsv, .json, .md, .tex or .txt, or give --format");
        }
        return format;
    }

    private static @Nullable TableFormat find(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "csv" -> CSV;
            case "tsv" -> TSV;
            case "json" -> JSON;
            case "md", "markdown" -> MD;
            case "tex", "latex" -> TEX;
            case "text", "txt" -> TEXT;
            default -> null;
        };
    }

    /** Writes a table and flushes the writer, which stays open. */
    public void write(Table table, TableStyle style, Writer out) throws IOException {
        switch (this) {
            case CSV -> DelimitedWriter.write(table, style, ',', out);
            case TSV -> DelimitedWriter.write(table, style, '\t', out);
            case JSON -> JsonWriter.write(table, style, out);
            case MD -> AlignedWriter.markdown(table, style, out);
            case TEX -> TexWriter.write(table, style, out);
            case TEXT -> AlignedWriter.text(table, style, out);
        }
        out.flush();
    }
}
