package org.sisnet.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sisnet.internal.EditDistance;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the option or command that a mistyped word stands for. Picocli's own guesses go by the first two letters. */
final class Spelling {
    private Spelling() {}

    static Optional<String> nearest(String typed, CommandLine command) {
        String word = typed.contains("=") ? typed.substring(0, typed.indexOf('=')) : typed;
        List<String> names =
                new ArrayList<>(command.getCommandSpec().optionsMap().keySet());
        names.addAll(command.getSubcommands().keySet());
        return names.stream()
                .filter(name -> EditDistance.of(word, name) <= Math.min(2, (word.length() - 2) / 2)
                        || (word.length() > 4 && name.startsWith(word)))
                .min(Comparator.comparingInt(name -> EditDistance.of(word, name)));
    }

    /** Says why the parser refused a command line, and what may have been meant. */
    static String explain(ParameterException e) {
        String help = "see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        if (e instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            String kind = word.startsWith("-")
                    ? "option"
                    : e.getCommandLine().getSubcommands().isEmpty() ? "argument" : "command";
            return "unknown " + kind + " '" + word + "'; "
                    + nearest(word, e.getCommandLine())
                            .map(name -> "did you mean " + name + "?")
                            .orElse(help);
        }
        return e.getMessage() + "; " + help;
    }
}
