package org.sisnet.io.table;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sisnet.InputException;
import org.sisnet.io.text.TextInput;
import org.sisnet.table.Table;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** Reads what {@link JsonWriter} writes: an array with one flat object for each row. */
final class JsonTableReader {
    private JsonTableReader() {}

    static boolean isJson(TextInput source) {
        return String.join("", source.preview()).matches("(?s)\\s*+(\\[\\s*+([\\[{\\]]|$)|\\{).*");
    }

    static Table read(TextInput source) {
        try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), source.reader())) {
            try {
                return rows(source, json);
            } catch (JacksonIOException e) {
                throw new UncheckedIOException(Objects.requireNonNull(e.getCause()));
            } catch (JacksonException e) {
                throw fault(source, json);
            }
        }
    }

    private static Table rows(TextInput source, JsonParser json) {
        Set<String> names = new LinkedHashSet<>();
        List<Map<String, String>> rows = new ArrayList<>();
        if (json.nextToken() != JsonToken.START_ARRAY) {
            throw fault(source, json);
        }
        while (json.nextToken() == JsonToken.START_OBJECT) {
            Map<String, String> row = new HashMap<>();
            while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                String name = json.currentName();
                JsonToken value = json.nextToken();
                if (!value.isScalarValue()
                        || row.put(name, value == JsonToken.VALUE_NULL ? "" : json.getString()) != null) {
                    throw fault(source, json);
                }
                names.add(name);
            }
            rows.add(row);
        }
        if (json.currentToken() != JsonToken.END_ARRAY || json.nextToken() != null) {
            throw fault(source, json);
        }
        List<String> headings = List.copyOf(names);
        List<String> columns = ColumnNames.names(headings);
        Table table = Table.of(columns.stream().distinct().toList());
        for (Map<String, String> row : rows) {
            Table.Row cells = table.row();
            Set<String> filled = new HashSet<>();
            row.forEach((heading, text) -> {
                String name = columns.get(headings.indexOf(heading));
                if (!filled.add(name)) {
                    throw source.error(0, "two columns are named " + TextInput.quoted(name) + "; rename one");
                }
                cells.with(name, text.contains(",") ? text : TableReader.cell(name, text));
            });
            cells.add();
        }
        return table;
    }

    private static InputException fault(TextInput source, JsonParser json) {
        return source.error(
                json.currentLocation().getLineNr(),
                "JSON must be one complete array of rows such as {\"lambda\": 0.3, \"rho\": 0.1}");
    }
}
