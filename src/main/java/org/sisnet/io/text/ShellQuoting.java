package org.sisnet.io.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words quoted for a POSIX shell. */
public final class ShellQuoting {
    /** A leading equals sign is left out because zsh expands it. */
    private static final Pattern SAFE = Pattern.compile("(?!=)[\\w@%+=:,./-]+");

    private static final Pattern WORD = Pattern.compile("(['\"])(.*?)\\1(?!\\S)|\\S+");

    private ShellQuoting() {}

    /** Text that a shell reads as exactly this one argument. */
    public static String quote(String word) {
        return SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** A command line that a shell splits into exactly these words. */
    public static String join(List<String> words) {
        return words.stream().map(ShellQuoting::quote).collect(Collectors.joining(" "));
    }

    /** Splits a line at its spaces. A word that is wrapped in single or double quotes keeps its spaces and loses the quotes. */
    public static List<String> split(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(2))
                .toList();
    }
}
