package org.sisnet.io.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.table.JsonWriter;
import org.sisnet.io.text.FileSupport;
import org.sisnet.io.text.InputFile;
import org.sisnet.table.Column;
import org.sisnet.table.Table;
import tools.jackson.core.JsonGenerator;

/**
 * The pieces that one shard of a sweep computed, as its record holds them.
 *
 * @param index the shard's number, from 1
 * @param count how many shards there are
 * @param plan a checksum of how the sweep is cut into numbered pieces
 * @param methods the names of the sweep's methods; empty in format 1
 */
public record StoredShard(int index, int count, String plan, List<String> methods, List<StoredAnswer> pieces) {
    /** Format 2 names the sweep's methods, a simulation's estimates, and any other release that computed a piece. */
    static final int FORMAT_VERSION = 2;

    int formatVersion() {
        return methods.isEmpty() ? Metadata.FORMAT_VERSION : FORMAT_VERSION;
    }

    /** Writes the shard as a JSON object, with one piece on each line. */
    void writeTo(JsonGenerator json, Metadata record) throws IOException {
        json.writeStartObject();
        json.writeNumberProperty("index", index);
        json.writeNumberProperty("count", count);
        json.writeStringProperty("plan", plan);
        Metadata.writeStrings(json, "methods", methods);
        json.writeArrayPropertyStart("pieces");
        List<Column> previous = null;
        for (StoredAnswer piece : pieces) {
            StringWriter line = new StringWriter();
            try (JsonGenerator compact = JsonWriter.compactGenerator(line)) {
                write(compact, piece, previous, record.version());
            }
            json.writeRawValue(line.toString());
            previous = piece.table().columns();
        }
        json.writeEndArray();
        json.writeStringProperty("checksum", checksum(record));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, StoredAnswer piece, @Nullable List<Column> previous, String version) {
        Table table = piece.table();
        json.writeStartObject();
        json.writeNumberProperty("piece", piece.number());
        if (!piece.version().equals(version)) {
            json.writeStringProperty("version", piece.version());
        }
        if (!table.columns().equals(previous)) {
            Metadata.writeStrings(json, "columns", table.names());
            Metadata.writeStrings(
                    json,
                    "roles",
                    table.columns().stream()
                            .map(column -> column.role().name().toLowerCase(Locale.ROOT))
                            .toList());
        }
        json.writeArrayPropertyStart("rows");
        for (int row = 0; row < table.size(); row++) {
            json.writeStartArray();
            for (int column = 0; column < table.columns().size(); column++) {
                Object cell = table.cell(row, column);
                switch (cell) {
                    case null -> json.writeNull();
                    case Double real
                    when real.isInfinite() ->
                        json.writeStartObject()
                                .writeNumberProperty("inf", real > 0 ? 1 : -1)
                                .writeEndObject();
                    case Double real -> json.writeNumber(real);
                    case Long whole -> json.writeNumber(whole);
                    case Boolean flag -> json.writeBoolean(flag);
                    default -> json.writeString(cell.toString());
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        if (!piece.notes().isEmpty()) {
            Metadata.writeStrings(json, "notes", piece.notes());
        }
        if (!piece.failures().isEmpty()) {
            Metadata.writeStrings(json, "failures", piece.failures());
        }
        json.writeEndObject();
    }

    /**
     * Computes a checksum of everything that a merge relies on. It is taken of the values, so the JSON's spacing does
     * not matter.
     */
    String checksum(Metadata record) throws IOException {
        MessageDigest digest = FileSupport.sha256();
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
            StoredAnswer.writeTexts(out, List.of(record.version(), plan));
            StoredAnswer.writeTexts(out, record.arguments());
            for (InputFile input : record.inputs()) {
                StoredAnswer.writeTexts(out, List.of(input.name(), input.sha256()));
            }
            out.writeInt(index);
            out.writeInt(count);
            for (StoredAnswer piece : pieces) {
                piece.writeTo(out, List.of());
            }
            if (formatVersion() == FORMAT_VERSION) {
                StoredAnswer.writeTexts(out, methods);
                StoredAnswer.writeTexts(
                        out, pieces.stream().map(StoredAnswer::version).toList());
            }
        }
        return FileSupport.hex(digest);
    }
}
