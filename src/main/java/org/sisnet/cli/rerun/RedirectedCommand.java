package org.sisnet.cli.rerun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sisnet.InputException;
import org.sisnet.cli.files.SavedGraph;
import org.sisnet.cli.slurm.Slurm;
import org.sisnet.cli.support.Arguments;
import org.sisnet.study.figure.Figure;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A recorded command, changed so that all its output goes to a scratch folder. A record may come from anyone, so only a
 * command that computes a result is accepted.
 *
 * @param command the changed command, parsed and ready to run
 * @param result where it writes the file that the record describes
 * @param flag the option that names that file; empty if the command names only a folder
 */
public record RedirectedCommand(ParseResult command, Path result, String flag) {
    private static final String OUTPUT = "--output";
    private static final String PLOT = "--plot";
    private static final List<String> WRITTEN = List.of(OUTPUT, PLOT, SavedGraph.FLAG);
    private static final List<String> BESIDES_QUESTIONS = List.of("table", "plot", "scaling", "methods", "reproduce");
    private static final Pattern ENDING = Pattern.compile("\\.\\w+(\\.gz)?$");

    /** Redirects the command that made a file of the given name. */
    public static RedirectedCommand of(
            List<String> recorded, String file, Path scratch, Function<List<String>, ParseResult> parser) {
        ParseResult parsed = parse(recorded, parser);
        if (parsed.commandSpec().name().equals("reproduce")) {
            return figure(parsed, file, scratch, parser);
        }
        List<String> written = WRITTEN.stream()
                .filter(flag -> !parsed.matchedOptionValue(flag, "-").equals("-"))
                .toList();
        if (written.isEmpty()) {
            throw new InputException("the recorded command writes no file to compare");
        }
        Function<String, String> target = flag -> parsed.matchedOptionValue(flag, "");
        Function<String, Path> moved = flag -> scratch.resolve(flag.substring(2) + ending(target.apply(flag)));
        List<String> words = recorded;
        for (String flag : written) {
            words = Arguments.with(words, flag, moved.apply(flag).toString());
        }
        // The edited line is parsed and checked, so that no trick in a record can make it write elsewhere.
        ParseResult command = parse(words, parser);
        for (String flag : WRITTEN) {
            String expected = written.contains(flag) ? moved.apply(flag).toString() : "-";
            if (!command.matchedOptionValue(flag, "-").equals(expected)) {
                throw new InputException("rerun cannot tell where the recorded " + flag + " would write");
            }
        }
        String flag = written.stream()
                .filter(option -> ("/" + target.apply(option)).endsWith("/" + file))
                .findFirst()
                .orElse(written.get(0));
        return new RedirectedCommand(command, moved.apply(flag), flag);
    }

    /** The ending that picks a file's format, with its dot; empty if there is none. */
    public static String ending(String name) {
        Matcher ending = ENDING.matcher(name);
        return ending.find() ? ending.group() : "";
    }

    /** Redirects {@code reproduce}. It may have made many figures, and only the one in the given file is made again. */
    private static RedirectedCommand figure(
            ParseResult parsed, String file, Path scratch, Function<List<String>, ParseResult> parser) {
        String name = Figure.all().stream()
                .map(Figure::name)
                .filter(figure ->
                        file.equals(figure + ending(file)) && !ending(file).isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(file + " is named after no figure; give it its name back"));
        List<String> words = new ArrayList<>(List.of(
                "reproduce", name, "--format", ending(file).substring(1), PLOT, "svg", OUTPUT, scratch.toString()));
        if (parsed.hasMatchedOption("--full")) {
            words.add("--full");
        }
        return new RedirectedCommand(parser.apply(words), scratch.resolve(file), "");
    }

    private static ParseResult parse(List<String> words, Function<List<String>, ParseResult> parser) {
        ParseResult parsed;
        try {
            parsed = parser.apply(words);
        } catch (ParameterException e) {
            throw new InputException("this sisnet cannot read the recorded command: " + e.getMessage(), e);
        }
        String name = parsed.commandSpec().qualifiedName().replaceFirst("^sisnet ", "");
        boolean computes = BESIDES_QUESTIONS.contains(name)
                || Arrays.stream(Question.values())
                        .anyMatch(question -> question.command().equals(name));
        if (!computes) {
            throw new InputException("rerun runs only commands that compute a result, and the record has " + name);
        }
        CommandSpec cluster = CommandSpec.create();
        Slurm.declare(cluster);
        for (OptionSpec option : parsed.matchedOptions()) {
            String flag = option.longestName();
            boolean asks = Option.withFlag(flag).isPresent();
            boolean namesFile = option.paramLabel().matches("(FILE|DIR).*") && !asks && !WRITTEN.contains(flag);
            if (namesFile || option.usageHelp() || cluster.optionsMap().containsKey(flag)) {
                throw new InputException("rerun does not run a recorded command with " + flag);
            }
        }
        return parsed;
    }
}
