package org.sisnet.cli;

import org.sisnet.cli.support.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command of the program. */
interface Command {
    /** The word or words after {@code sisnet}. */
    String name();

    String description();

    /** Returns example arguments for the help text. They must work when pasted. */
    String example();

    /** Adds the command's options to its picocli specification. */
    void declare(CommandSpec spec);

    /** Runs the command, and returns the exit code. */
    int run(ParseResult parsed, Terminal terminal);
}
