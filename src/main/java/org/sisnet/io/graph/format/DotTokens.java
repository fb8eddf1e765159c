package org.sisnet.io.graph.format;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sisnet.InputException;
import org.sisnet.io.text.TextInput;

/**
 * Splits a DOT file into tokens: ids, keywords and punctuation marks. The current token can be examined before it is
 * consumed.
 */
final class DotTokens {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
    private static final Pattern WORD =
            Pattern.compile("-?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?(?![\\w.\\P{ASCII}])|[\\w.\\P{ASCII}]++");

    private final TextInput source;
    private String line = "";
    private int at;

    /** The current token. If it is empty and is not an id, the file has ended. */
    private String token = "";

    private boolean id;

    DotTokens(TextInput source) {
        this.source = source;
        advance();
    }

    /** Whether the current token is this mark or keyword. A quoted id with the same text does not count. */
    boolean sees(String mark) {
        return !id && token.equals(mark);
    }

    boolean atEnd() {
        return sees("");
    }

    /** Consumes the current token if it is this mark or keyword, and says whether it was. */
    boolean take(String mark) {
        boolean seen = sees(mark);
        if (seen) {
            advance();
        }
        return seen;
    }

    void require(String mark) {
        if (!take(mark)) {
            throw expected("'" + mark + "'");
        }
    }

    boolean seesId() {
        return id;
    }

    /** Consumes an id and returns it. DOT may write one id as several strings joined by +. */
    String id() {
        String first = oneId();
        if (!sees("+")) {
            return first;
        }
        StringBuilder text = new StringBuilder(first);
        while (take("+")) {
            long start = source.line();
            append(text, oneId(), start);
        }
        return text.toString();
    }

    private String oneId() {
        if (!id) {
            throw expected("a name");
        }
        String text = token;
        advance();
        return text;
    }

    InputException expected(String what) {
        return source.error(
                atEnd()
                        ? "the file ends where DOT needs " + what + "; it may be cut short"
                        : "DOT needs " + what + " here, not " + TextInput.quoted(token));
    }

    private void advance() {
        id = false;
        if (!skipGap()) {
            token = "";
        } else if (line.charAt(at) == '"' || line.charAt(at) == '<') {
            id = true;
            token = string();
        } else if (line.startsWith("--", at) || line.startsWith("->", at)) {
            token = line.substring(at, at + 2);
            at += 2;
        } else {
            word();
        }
    }

    private void word() {
        if ("[]{}=,;:+".indexOf(line.charAt(at)) >= 0) {
            token = line.substring(at, ++at);
            return;
        }
        int start = at;
        // Most words are plain letters and digits, which need no pattern.
        while (at < line.length() && line.charAt(at) < 128 && Character.isLetterOrDigit(line.charAt(at))) {
            at++;
        }
        if (at == start || (at < line.length() && " ;,=[]".indexOf(line.charAt(at)) < 0)) {
            var word = WORD.matcher(line).region(start, line.length());
            if (!word.lookingAt()) {
                token = line.substring(start, ++at);
                return;
            }
            at = word.end();
        }
        String word = line.substring(start, at);
        if (line.startsWith("-", at) && !line.startsWith("--", at) && !line.startsWith("->", at)) {
            throw source.error("in DOT a name with a hyphen must be in double quotes");
        }
        String lower = word.toLowerCase(Locale.ROOT);
        id = !KEYWORDS.contains(lower);
        token = id ? word : lower;
    }

    /** Skips blanks and comments, and says whether anything follows. */
    private boolean skipGap() {
        while (true) {
            if (at == line.length() || line.charAt(at) == '#' || line.startsWith("//", at)) {
                if (!nextLine()) {
                    return false;
                }
            } else if (line.startsWith("/*", at)) {
                long start = source.line();
                at += 2;
                while (line.indexOf("*/", at) < 0) {
                    if (!nextLine()) {
                        throw source.error(start, "a comment starts here and never ends");
                    }
                }
                at = line.indexOf("*/", at) + 2;
            } else if (line.charAt(at) <= ' ') {
                at++;
            } else {
                return true;
            }
        }
    }

    /** Reads a string in double quotes, or HTML in angle brackets, which may be nested. */
    private String string() {
        long start = source.line();
        boolean html = line.charAt(at++) == '<';
        StringBuilder text = new StringBuilder();
        int open = 1;
        boolean continued = false;
        while (true) {
            if (at == line.length()) {
                append(text, continued ? "" : "\n", start);
                continued = false;
                if (!nextLine()) {
                    throw source.error(start, "a string starts here and never ends");
                }
                continue;
            }
            char c = line.charAt(at++);
            if (html ? c == '>' && --open == 0 : c == '"') {
                return text.toString();
            }
            if (html || c != '\\') {
                open += c == '<' ? 1 : 0;
                text.append(c);
            } else if (at == line.length()) {
                continued = true;
            } else {
                char escaped = line.charAt(at++);
                text.append(escaped == '"' ? "" : "\\").append(escaped);
            }
        }
    }

    private void append(StringBuilder text, String more, long start) {
        if (text.append(more).length() > TextInput.MAX_LINE) {
            throw source.error(start, "a string passes the limit of " + TextInput.MAX_LINE + " characters");
        }
    }

    private boolean nextLine() {
        String next = source.nextLine();
        line = next == null ? "" : next;
        at = 0;
        return next != null;
    }
}
