package org.sisnet.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.sisnet.InputException;

/**
 * What separates the fields of a line. Commons CSV splits only the records that span several lines. Single lines are
 * split here, because Commons CSV cannot treat a run of blanks as one separator, and would need a new parser for each
 * line and each separator that is tried.
 */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Whether a line is blank, or starts with # or %. */
    public static boolean isComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) > ' ') {
                return line.charAt(i) == '#' || line.charAt(i) == '%';
            }
        }
        return true;
    }

    /** The separator of a file that starts with these lines. */
    public static Separator guess(List<String> lines) {
        return SeparatorGuess.from(lines);
    }

    /** The separator that {@code --separator} gives, by its name or as the character itself. */
    public static Separator named(String text) {
        for (Separator separator : values()) {
            if (separator.word().equalsIgnoreCase(text) || text.equals(String.valueOf(separator.mark))) {
                return separator;
            }
        }
        // A shell passes a typed \t on as two characters.
        if (text.equals("\\t")) {
            return TAB;
        }
        throw new InputException("--separator must be comma, semicolon, tab or space, or one of those characters, not "
                + TextInput.quoted(text));
    }

    /** The name that {@code --separator} takes. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public char mark() {
        return mark;
    }

    /**
     * A line's fields, without the blanks around them. Text in double quotes is one field, and so is the {dictionary}
     * that NetworkX writes at the end of a line.
     */
    public List<String> split(String line) {
        if (this != SPACE && line.indexOf('\n') >= 0) {
            return splitRecord(line);
        }
        List<String> fields = new ArrayList<>(4);
        int end = line.length();
        int at = 0;
        while (true) {
            while (at < end && line.charAt(at) <= ' ' && (this == SPACE || line.charAt(at) != mark)) {
                at++;
            }
            if (at == end && this == SPACE) {
                return fields;
            }
            int from = at;
            int close = at < end && line.charAt(at) == '"' ? closingQuote(line, at) : -1;
            boolean dictionary = at < end && line.charAt(at) == '{' && fields.size() >= 2;
            at = dictionary ? end : Math.max(at, close);
            while (at < end && !ends(line, at)) {
                at++;
            }
            String field = line.substring(from, at).trim();
            boolean quoted = close > 0 && field.length() == close + 1 - from;
            fields.add(
                    quoted
                            ? line.substring(from + 1, close)
                                    .replace("\"\"", "\"")
                                    .trim()
                            : field);
            if (at++ == end) {
                return fields;
            }
        }
    }

    /** The fields of a record of several lines. A line break in a field becomes a blank. */
    private List<String> splitRecord(String record) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<String> fields = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(record, format)) {
            parser.iterator()
                    .next()
                    .forEach(field -> fields.add(field.replace('\n', ' ').trim()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fields;
    }

    private boolean ends(String line, int at) {
        char c = line.charAt(at);
        return this == SPACE ? c <= ' ' : c == mark;
    }

    static int closingQuote(String line, int open) {
        int at = line.indexOf('"', open + 1);
        while (at > 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at;
    }
}
