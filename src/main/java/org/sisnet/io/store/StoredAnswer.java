package org.sisnet.io.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.table.Column;
import org.sisnet.table.Table;

/**
 * A finished piece of a sweep. Journals hold its binary form, and a shard's checksum is computed from that form, so
 * changing it would make stored files unreadable.
 *
 * @param number the piece's place in the sweep, from 0
 * @param version the release that computed it, which is not part of the binary form
 */
public record StoredAnswer(int number, String version, Table table, List<String> notes, List<String> failures) {
    /** This value is written in place of the number of columns when they are the same as in the previous piece. */
    private static final int SAME_COLUMNS = -1;

    /** Writes the piece in binary form. Its columns are left out if they equal {@code previous}. */
    void writeTo(DataOutput out, List<Column> previous) throws IOException {
        out.writeInt(number);
        if (table.columns().equals(previous)) {
            out.writeInt(SAME_COLUMNS);
        } else {
            out.writeInt(table.columns().size());
            for (Column column : table.columns()) {
                writeText(out, column.name());
                writeText(out, column.role().name());
            }
        }
        out.writeInt(table.size());
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                writeCell(out, table.cell(row, column));
            }
        }
        writeTexts(out, notes);
        writeTexts(out, failures);
    }

    /** Reads what follows a piece's number, from bytes that have passed their checksum. */
    static StoredAnswer read(int number, String version, DataInput in, List<Column> previous) throws IOException {
        int width = in.readInt();
        List<Column> columns = width == SAME_COLUMNS ? previous : new ArrayList<>();
        for (int column = 0; column < width; column++) {
            columns.add(new Column(readText(in), Column.Role.valueOf(readText(in))));
        }
        Table table = new Table(columns);
        for (int rows = in.readInt(); rows > 0; rows--) {
            @Nullable Object[] cells = new Object[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = readCell(in);
            }
            table.add(cells);
        }
        return new StoredAnswer(number, version, table, readTexts(in), readTexts(in));
    }

    private static void writeCell(DataOutput out, @Nullable Object cell) throws IOException {
        switch (cell) {
            case Double real -> {
                out.writeByte('D');
                out.writeDouble(real);
            }
            case Long whole -> {
                out.writeByte('L');
                out.writeLong(whole);
            }
            case Boolean flag -> {
                out.writeByte('B');
                out.writeBoolean(flag);
            }
            case null -> out.writeByte('-');
            default -> {
                out.writeByte('S');
                writeText(out, (String) cell);
            }
        }
    }

    private static @Nullable Object readCell(DataInput in) throws IOException {
        return switch (in.readByte()) {
            case '-' -> null;
            case 'D' -> Double.valueOf(in.readDouble());
            case 'L' -> Long.valueOf(in.readLong());
            case 'B' -> Boolean.valueOf(in.readBoolean());
            case 'S' -> readText(in);
            default -> throw new IOException("unknown kind of cell");
        };
    }

    static void writeTexts(DataOutput out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(out, text);
        }
    }

    static List<String> readTexts(DataInput in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            texts.add(readText(in));
        }
        return List.copyOf(texts);
    }

    private static void writeText(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
