package org.sisnet.io.store;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.text.FileSupport;
import org.sisnet.io.text.InputFile;
import org.sisnet.io.text.Text;
import org.sisnet.table.Column;
import org.sisnet.table.Table;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads a table's record back, and checks the table and a shard's pieces against their checksums. */
public final class RecordReader {
    /** Marks a piece that names no release. It is replaced by the record's own release once that has been read. */
    private static final String RECORDS_VERSION = "";

    private final Path table;
    private final JsonParser json;
    private final List<StoredAnswer> pieces = new ArrayList<>();
    private List<Column> columns = List.of();

    private RecordReader(Path table, JsonParser json) {
        this.table = table;
        this.json = json;
    }

    /** A record, and the checksum that it gives for its file. */
    public record Stored(Metadata record, String sha256) {}

    /** Reads a table's record, and refuses a table that has changed since it was written. */
    public static Metadata read(Path table) {
        if (!Files.isRegularFile(table)) {
            throw refusal(table, Files.exists(table) ? "is not a file" : "does not exist");
        }
        Stored stored = readAlone(table);
        try {
            if (!FileSupport.checksum(table).equals(stored.sha256())) {
                throw damaged(table, "the table does not match the checksum in its record");
            }
        } catch (IOException e) {
            throw refusal(table, "cannot be read: " + FileSupport.reason(e));
        }
        return stored.record();
    }

    /** Reads a table's record without looking at the table, which may have been changed or deleted. */
    public static Stored readAlone(Path table) {
        Path record = OutputFile.recordOf(table);
        if (!Files.isRegularFile(record)) {
            throw refusal(table, "has no record " + record + "; keep the two together");
        }
        try (InputStream in = Files.newInputStream(record);
                JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), in)) {
            return new RecordReader(table, json).record();
        } catch (JacksonException e) {
            // Jackson reports bytes that are no text as a failure to read.
            throw e.getCause() instanceof IOException failure && !(failure instanceof CharConversionException)
                    ? refusal(table, "cannot be read: " + FileSupport.reason(failure))
                    : damaged(table, "its record is cut short or is not JSON");
        } catch (IOException e) {
            throw refusal(table, "cannot be read: " + FileSupport.reason(e));
        }
    }

    private Stored record() throws IOException {
        json.nextToken();
        Map<?, ?> fields = as(Map.class, value(""));
        if (json.nextToken() != null || as(Long.class, fields.get("format_version")) < 1) {
            throw malformed();
        }
        List<String> command = texts(fields.get("command"));
        if (command.isEmpty()) {
            throw malformed();
        }
        List<InputFile> inputs = new ArrayList<>();
        for (Object entry : as(List.class, fields.get("inputs"))) {
            Map<?, ?> input = as(Map.class, entry);
            inputs.add(new InputFile(as(String.class, input.get("name")), as(String.class, input.get("sha256"))));
        }
        String version = as(String.class, fields.get("version"));
        pieces.replaceAll(piece -> piece.version().equals(RECORDS_VERSION)
                ? new StoredAnswer(piece.number(), version, piece.table(), piece.notes(), piece.failures())
                : piece);
        Map<?, ?> part = fields.containsKey("shard") ? as(Map.class, fields.get("shard")) : null;
        StoredShard shard = part == null
                ? null
                : new StoredShard(
                        whole(part.get("index")),
                        whole(part.get("count")),
                        as(String.class, part.get("plan")),
                        texts(part.get("methods")),
                        pieces);
        Metadata record = new Metadata(
                version,
                texts(fields.get("computed_by")),
                command.subList(1, command.size()),
                fields.get("seed") instanceof Long seed ? seed : null,
                inputs,
                texts(fields.get("notes")),
                texts(fields.get("equivalent_commands")),
                fields.containsKey("exit_code") ? whole(fields.get("exit_code")) : 0,
                shard,
                fields.containsKey("model") ? as(String.class, fields.get("model")) : "");
        if (part != null && shard != null && !shard.checksum(record).equals(part.get("checksum"))) {
            throw damaged(table, "its record does not match its checksum");
        }
        return new Stored(record, as(String.class, fields.get("sha256")));
    }

    /**
     * Reads the JSON value at the current token. A shard's pieces are converted one by one, because a tree of them all
     * could fill the memory.
     */
    private @Nullable Object value(String path) {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> fields = new HashMap<>();
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                json.nextToken();
                fields.put(name, value(path + "/" + name));
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                Object item = value("item");
                if (path.equals("/shard/pieces")) {
                    pieces.add(piece(as(Map.class, item)));
                } else {
                    items.add(item);
                }
            }
            return items;
        }
        if (token == null) {
            throw malformed();
        }
        if (path.equals("/format_version") && json.getValueAsLong() > StoredShard.FORMAT_VERSION) {
            throw refusal(table, "has the newer format version " + json.getString() + "; use a later sisnet");
        }
        return switch (token) {
            case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getString());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(json.getBooleanValue());
            case VALUE_STRING -> json.getString();
            default -> null;
        };
    }

    private StoredAnswer piece(Map<?, ?> fields) {
        try {
            if (fields.containsKey("columns")) {
                List<String> names = texts(fields.get("columns"));
                List<String> roles = texts(fields.get("roles"));
                if (roles.size() != names.size()) {
                    throw malformed();
                }
                List<Column> listed = new ArrayList<>();
                for (int i = 0; i < names.size(); i++) {
                    listed.add(new Column(
                            names.get(i), Column.Role.valueOf(roles.get(i).toUpperCase(Locale.ROOT))));
                }
                columns = List.copyOf(listed);
            }
            Table rows = new Table(columns);
            for (Object row : as(List.class, fields.get("rows"))) {
                @Nullable Object[] cells = as(List.class, row).toArray();
                for (int i = 0; i < cells.length; i++) {
                    if (cells[i] instanceof Map<?, ?> infinity) {
                        cells[i] = whole(infinity.get("inf")) * Double.POSITIVE_INFINITY;
                    } else if (cells[i] instanceof List) {
                        throw malformed();
                    }
                }
                rows.add(cells);
            }
            return new StoredAnswer(
                    whole(fields.get("piece")),
                    fields.containsKey("version") ? as(String.class, fields.get("version")) : RECORDS_VERSION,
                    rows,
                    texts(fields.get("notes")),
                    texts(fields.get("failures")));
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    /** An absent list is empty. */
    private List<String> texts(@Nullable Object value) {
        List<?> items = value == null ? List.of() : as(List.class, value);
        return items.stream().map(item -> as(String.class, item)).toList();
    }

    private int whole(@Nullable Object value) {
        return as(Long.class, value).intValue();
    }

    private <T> T as(Class<T> type, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw malformed();
        }
        return type.cast(value);
    }

    private InputException malformed() {
        return damaged(table, "its record has a missing or malformed field");
    }

    private static InputException damaged(Path table, String how) {
        return refusal(table, "is damaged: " + how + "; copy or compute it again");
    }

    private static InputException refusal(Path table, String reason) {
        return new InputException(Text.visible(table + " " + reason));
    }
}
