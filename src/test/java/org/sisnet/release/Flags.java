package org.sisnet.release;

import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sisnet.cli.Cli;

/** Reads every command's flags from its help. After a flag, "=" marks a value and "[=" marks an optional one. */
final class Flags {
    private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+(?:\\[?=)?)");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");

    private Flags() {}

    static SortedSet<String> ofAllCommands() {
        return of("");
    }

    private static SortedSet<String> of(String command) {
        SortedSet<String> lines = new TreeSet<>();
        String help = Cli.run(command + "--help").out();
        for (Matcher flag = FLAG.matcher(help); flag.find(); ) {
            lines.add("sisnet " + command + flag.group(2));
            if (flag.group(1) != null) {
                lines.add("sisnet " + command + flag.group(1));
            }
        }
        for (Matcher name = SUBCOMMAND.matcher(help); name.find(); ) {
            lines.addAll(of(command + name.group(1) + " "));
        }
        return lines;
    }
}
