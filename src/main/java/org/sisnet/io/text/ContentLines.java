package org.sisnet.io.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file that are neither blank nor comments. The first few hundred can be examined ahead of reading.
 * Unlike {@link TextInput#preview}, they are found even after a very long comment.
 */
public final class ContentLines {
    private static final int LINES_AHEAD = 300;
    private static final int CHARACTERS_AHEAD = 1 << 20;
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\s*+#(N/A|NAME\\?|[A-Z/0]++!|##++[,;\t]\\d)");
    private static final Pattern REMARK = Pattern.compile("(?<=[\\d%\\])])[ \t]++(#( |[a-z])|% ++\\p{L})[^\"]*+$");

    /** A line, its number, and the last comment between it and the line before. */
    public record Line(long number, String text, String comment) {}

    private final TextInput source;
    private final Deque<Line> ahead = new ArrayDeque<>();

    public ContentLines(TextInput source) {
        this.source = source;
        long size = 0;
        while (ahead.size() < LINES_AHEAD && (size < CHARACTERS_AHEAD || ahead.size() < 2)) {
            Line line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
            size += line.text().length();
        }
    }

    /** The first lines that are still to be read. */
    public List<Line> ahead() {
        return List.copyOf(ahead);
    }

    public @Nullable Line next() {
        return ahead.isEmpty() ? read() : ahead.poll();
    }

    /** Drops the lines before the one with this number. */
    public void skipTo(long number) {
        ahead.removeIf(line -> line.number() < number);
    }

    private @Nullable Line read() {
        String comment = "";
        for (String text = source.nextLine(); text != null; text = source.nextLine()) {
            if ((Separator.isComment(text) || text.startsWith("```"))
                    && !SPREADSHEET_ERROR.matcher(text).lookingAt()) {
                comment = text.isBlank() ? comment : text.trim();
            } else if (!text.chars().allMatch(c -> c <= ' ' || ",;\u00a0".indexOf(c) >= 0)) {
                long number = source.line();
                return new Line(number, QuotedLines.complete(withoutRemark(text), false, source), comment);
            }
        }
        return null;
    }

    private static String withoutRemark(String text) {
        if (text.indexOf('#') < 0 && text.indexOf('%') < 0) {
            return text;
        }
        Matcher remark = REMARK.matcher(text);
        return remark.find() ? text.substring(0, remark.start()) : text;
    }
}
