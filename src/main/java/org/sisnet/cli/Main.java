package org.sisnet.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Terminal;
import org.sisnet.cli.support.Version;
import org.sisnet.study.Workbench;
import org.sisnet.study.sweep.MemoryLimit;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code sisnet} program: runs one command, and turns its failure into one line and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), Terminal.system()));
    }

    public static int run(List<String> args, Terminal terminal) {
        return run(args, terminal, Workbench.STANDARD);
    }

    /** Runs a command with the methods of a given workbench. */
    public static int run(List<String> args, Terminal terminal, Workbench workbench) {
        try {
            return execute(new Commands(workbench).parser(args), args, terminal);
        } catch (ParameterException e) {
            terminal.say(Spelling.explain(e));
            return ExitCode.REFUSED;
        } catch (InputException | InvalidPathException e) {
            terminal.say(String.valueOf(e.getMessage()));
            return ExitCode.REFUSED;
        } catch (ConvergenceException e) {
            terminal.say("did not converge: " + e.getMessage());
            return ExitCode.FAILED;
        } catch (OutOfMemoryError e) {
            terminal.say("out of memory at " + (Runtime.getRuntime().maxMemory() >> 20) + " MB; " + MemoryLimit.ADVICE);
            return ExitCode.REFUSED;
        } catch (RuntimeException e) {
            StackTraceElement[] trace = e.getStackTrace();
            terminal.say("internal error, please report it with the command line: " + e
                    + (trace.length == 0 ? "" : " in " + trace[0]));
            return ExitCode.BUG;
        }
    }

    private static int execute(CommandLine parser, List<String> args, Terminal terminal) {
        ParseResult parsed = parser.parseArgs(args.toArray(new String[0]));
        while (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
            parsed = parsed.subcommand();
        }
        CommandLine command = parsed.commandSpec().commandLine();
        if (parsed.commandSpec().userObject() instanceof Command chosen && !parsed.isUsageHelpRequested()) {
            return chosen.run(parsed, terminal);
        }
        if (!parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            terminal.err().print(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return ExitCode.REFUSED;
        }
        PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8));
        out.print(
                parsed.isVersionHelpRequested()
                        ? "sisnet " + Version.get() + "\n"
                        : command.getUsageMessage(CommandLine.Help.Ansi.OFF));
        out.flush();
        return ExitCode.OK;
    }
}
