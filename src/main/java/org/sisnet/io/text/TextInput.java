package org.sisnet.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;

/** A user's file as a stream of lines, whatever its packing, encoding and line ends. Every reader starts here. */
public final class TextInput {
    /** The most characters in a line. It leaves room for a Python list of 10⁷ degrees. */
    public static final int MAX_LINE = 64 << 20;

    /** The deepest nesting of brackets or XML elements. */
    public static final int MAX_NESTING = 100;

    private static final int BUFFER = 1 << 18;

    private final String name;
    private final @Nullable String member;
    private final Decoder decoder;
    private final List<String> notes = new ArrayList<>();
    private final char[] buffer = new char[BUFFER];
    private final List<String> preview;
    private int position;
    private int limit;
    private long line;

    private TextInput(String name, @Nullable String member, Decoder decoder) throws IOException {
        this.name = name;
        this.member = member;
        this.decoder = decoder;
        for (int read = 0; read >= 0 && limit < BUFFER; limit += Math.max(read, 0)) {
            read = decoder.read(buffer, limit, BUFFER - limit);
        }
        List<String> lines = new String(buffer, 0, limit).lines().toList();
        preview = limit == BUFFER && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** Parses a file, or standard input if the name is {@code -}. */
    public static <T> ReadResult<T> read(String name, InputStream stdin, Function<TextInput, T> parser) {
        return read(name, stdin, null, parser);
    }

    /** Parses a file that may be an archive. If no member is named, an archive must hold only one file of data. */
    public static <T> ReadResult<T> read(
            String name, InputStream stdin, @Nullable String member, Function<TextInput, T> parser) {
        try {
            if (name.equals("-")) {
                return parse(name, stdin, member, parser);
            }
            try (InputStream in = Files.newInputStream(Path.of(name))) {
                return parse(name, in, member, parser);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        } catch (UncheckedIOException e) {
            throw unreadable(name, e.getCause());
        } catch (InvalidPathException e) {
            throw new InputException("cannot read " + label(name) + ": not a valid file name in this locale", e);
        }
    }

    private static <T> ReadResult<T> parse(
            String name, InputStream file, @Nullable String wanted, Function<TextInput, T> parser) throws IOException {
        MessageDigest digest = FileSupport.sha256();
        Parsed<T> parsed = Members.read(
                new DigestInputStream(file, digest),
                wanted,
                (member, bytes) -> parse(new TextInput(name, member, new Decoder(bytes)), parser));
        return new ReadResult<>(parsed.value(), new InputFile(name, FileSupport.hex(digest)), parsed.notes());
    }

    private record Parsed<T>(T value, List<String> notes) {}

    private static <T> Parsed<T> parse(TextInput source, Function<TextInput, T> parser) {
        T value = parser.apply(source);
        // Reading to the end makes the decompressor verify its checksum.
        while (source.fill()) {
            source.position = source.limit;
        }
        if (source.decoder.isLegacy()) {
            source.note("it is not UTF-8, and was read as Windows-1252");
        }
        if (source.member != null && source.notes.isEmpty()) {
            source.note("this member was read");
        }
        List<String> notes = source.notes.isEmpty()
                ? List.of()
                : List.of(source.label() + ": " + Text.visible(String.join("; ", source.notes)));
        return new Parsed<>(value, notes);
    }

    private static InputException unreadable(String name, @Nullable IOException cause) {
        String reason = FileSupport.reason(Objects.requireNonNull(cause));
        return new InputException("cannot read " + label(name) + ": " + reason, cause);
    }

    private static String label(String name) {
        return name.equals("-") ? "standard input" : Text.visible(name);
    }

    private String label() {
        return label(name) + (member == null ? "" : " (" + Text.visible(member) + ")");
    }

    /** The name of the file or member in lower case, without its folders and the endings of compression. */
    public String baseName() {
        return Objects.requireNonNullElse(member, name)
                .toLowerCase(Locale.ROOT)
                .replaceFirst(".*[/\\\\]", "")
                .replaceFirst("(\\.(gz|bz2|xz))+$", "");
    }

    /** The lines of the first 256 kB, from which readers guess the format. This does not consume them. */
    public List<String> preview() {
        return preview;
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String nextLine() {
        StringBuilder start = null;
        while (fill()) {
            int from = position;
            while (position < limit && buffer[position] != '\n') {
                position++;
            }
            if (position < limit && start == null) {
                line++;
                return new String(buffer, from, position++ - from);
            }
            start = start == null ? new StringBuilder() : start;
            if (start.append(buffer, from, position - from).length() > MAX_LINE) {
                throw error(line + 1, "the line passes the limit of " + MAX_LINE + " characters");
            }
            if (position < limit) {
                position++;
                break;
            }
        }
        line += start == null ? 0 : 1;
        return start == null ? null : start.toString();
    }

    /** The fields of the next line that is neither blank nor a comment, or none after the last. */
    public List<String> nextFields(Separator separator) {
        for (String next = nextLine(); next != null; next = nextLine()) {
            if (!Separator.isComment(next)) {
                return separator.split(next);
            }
        }
        return List.of();
    }

    private boolean fill() {
        if (position == limit) {
            try {
                limit = Math.max(0, decoder.read(buffer, 0, BUFFER));
                position = 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return position < limit;
    }

    /**
     * The characters not yet read, for a format that does not go by lines. Reading them does not advance {@link #line},
     * and closing the reader does not close the file.
     */
    public Reader reader() {
        return new Reader() {
            @Override
            public int read(char[] target, int offset, int length) {
                if (!fill()) {
                    return -1;
                }
                int count = Math.min(length, limit - position);
                System.arraycopy(buffer, position, target, offset, count);
                position += count;
                return count;
            }

            @Override
            public void close() {}
        };
    }

    /** The number of the line last read, from 1. */
    public long line() {
        return line;
    }

    /** The exception for a fault in the line last read. */
    public InputException error(String message) {
        return error(line, message);
    }

    /** The exception for a fault in a given line. The line 0 means the file as a whole. */
    public InputException error(long at, String message) {
        return new InputException(label() + (at > 0 ? ", line " + at : "") + ": " + Text.visible(message));
    }

    /** Adds to the one line that tells the user how the file was read. */
    public void note(String remark) {
        notes.add(remark);
    }

    /** A field as a message shows it: in quotes, and shortened if it is long. */
    public static String quoted(String field) {
        return "'" + Text.visible(field.length() > 40 ? field.substring(0, 40) + "..." : field) + "'";
    }
}
