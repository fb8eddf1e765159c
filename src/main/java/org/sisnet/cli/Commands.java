package org.sisnet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sisnet.InputException;
import org.sisnet.study.Workbench;
import org.sisnet.study.request.Inputs;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;
import org.sisnet.study.sweep.ShardableStudy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Builds the parser of the program's commands. The picocli model is built by hand, because reading annotations would
 * double the time that the program takes to start.
 */
record Commands(Workbench workbench) {
    private static final int WIDTH = 100;

    List<Command> all() {
        List<Command> commands = new ArrayList<>();
        for (Question question : Question.values()) {
            commands.add(new QuestionCommand(question, this));
        }
        commands.add(new MethodsCommand(workbench.registry()));
        commands.add(new ModelsCommand());
        commands.add(new PlotCommand(workbench.registry().glossary()));
        commands.add(new ScalingCommand(workbench.registry().glossary()));
        commands.add(new MergeCommand(this));
        commands.add(new TableCommand(workbench.registry().glossary()));
        commands.add(new RerunCommand(this));
        commands.add(new ValidateCommand(this));
        commands.add(new ReproduceCommand(this));
        return commands;
    }

    /** Builds a parser for the given arguments. If they name a command, only that one is declared, to save time. */
    CommandLine parser(List<String> args) {
        CommandSpec root = describe(
                CommandSpec.create().name("sisnet"),
                "SIS, SIR or your own contagion model (--model) on static and rewired networks. A command is a question, --method says who answers"
                        + " it, and the answer is one table.",
                Question.COMPARE.command() + " " + Question.COMPARE.example());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        List<Command> named = new ArrayList<>(all());
        named.removeIf(command -> args.isEmpty() || !(command.name() + " ").startsWith(args.get(0) + " "));
        for (Command command : named.isEmpty() ? all() : named) {
            CommandSpec spec = describe(
                    CommandSpec.wrapWithoutInspection(command),
                    command.description(),
                    command.name() + " " + command.example());
            command.declare(spec);
            String[] words = command.name().split(" ", 2);
            (words.length == 1 ? root : group(root, words[0])).addSubcommand(words[words.length - 1], spec);
        }
        return new CommandLine(root).setExpandAtFiles(false);
    }

    /**
     * Parses a command line, and returns the result for its last command word, as for {@code fit} in {@code adaptive
     * fit}.
     */
    ParseResult parse(List<String> words) {
        ParseResult parsed = parser(words).parseArgs(words.toArray(new String[0]));
        while (parsed.hasSubcommand()) {
            parsed = parsed.subcommand();
        }
        return parsed;
    }

    /**
     * Builds the study that a stored command line asks for, such as that of a figure or a check. The line may hold only
     * a question and the options that decide its numbers.
     */
    ShardableStudy study(List<String> words, Inputs inputs) {
        ParseResult parsed;
        try {
            parsed = parse(words);
        } catch (ParameterException e) {
            throw new InputException(Spelling.explain(e), e);
        }
        if (!(parsed.commandSpec().userObject() instanceof QuestionCommand command)) {
            throw new InputException("the command must be a question, such as threshold or stationary");
        }
        for (OptionSpec option : parsed.matchedOptions()) {
            if (Option.withFlag(option.longestName()).isEmpty()) {
                throw new InputException(
                        option.longestName() + " decides no number, so a stored command cannot take it; leave it out");
            }
        }
        return workbench.study(command.request(parsed, inputs));
    }

    /** Finds or adds the parent of two-word commands, such as {@code adaptive}. */
    private static CommandSpec group(CommandSpec root, String name) {
        if (!root.subcommands().containsKey(name)) {
            root.addSubcommand(
                    name,
                    describe(
                            CommandSpec.create(),
                            "Adaptive rewiring: susceptible nodes drop infected contacts and link to healthy ones.",
                            Question.ADAPTIVE_OUTBREAK.command() + " " + Question.ADAPTIVE_OUTBREAK.example()));
        }
        return Objects.requireNonNull(root.subcommands().get(name)).getCommandSpec();
    }

    private static CommandSpec describe(CommandSpec spec, String description, String example) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
        // The example is written as a section of its own, which picocli does not wrap, so that it can be pasted.
        spec.usageMessage()
                .description(description)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(WIDTH)
                .longOptionsMaxWidth(26)
                .optionListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("")
                .sectionMap()
                .put(
                        CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER,
                        help -> "\nExample:\n  sisnet " + example + "\n");
        return spec;
    }
}
