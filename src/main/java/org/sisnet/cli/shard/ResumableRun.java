package org.sisnet.cli.shard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.files.SavedGraph;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Execution;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Terminal;
import org.sisnet.cli.support.Version;
import org.sisnet.io.store.Journal;
import org.sisnet.io.store.JournalHeading;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.RecordReader;
import org.sisnet.io.text.InputFile;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.study.sweep.ShardableStudy;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A run that saves each finished piece in a journal beside its output file, so that {@code --resume} can continue it
 * after an interruption.
 *
 * @param parser reads the command line in a stored record
 * @param output the file's real path
 */
public record ResumableRun(
        Function<List<String>, ParseResult> parser,
        ParseResult parsed,
        FileInputs inputs,
        Path output,
        Terminal terminal) {
    public static final String FLAG = "--resume";

    /** Returns the methods that the output's journal names, or null if it holds no work of this command. */
    public @Nullable List<String> storedMethods() {
        JournalHeading heading = Journal.peek(output);
        return heading != null && heading.command().equals(command()) ? heading.methods() : null;
    }

    /**
     * Computes the wanted pieces that the journal lacks, and passes all pieces to {@code write}, which writes the files
     * and returns the exit code.
     */
    public int run(ShardableStudy study, BitSet wanted, Execution execution, ToIntFunction<FinishedPieces> write) {
        try (Journal journal = Journal.open(output)) {
            Metadata complete = parsed.hasMatchedOption(FLAG) && !journal.holdsWork() ? completeRecord() : null;
            if (complete != null) {
                terminal.say(parsed.matchedOptionValue("--output", "") + " is already complete"
                        + (complete.version().equals(Version.get())
                                ? ""
                                : ", as sisnet " + complete.version() + " wrote it")
                        + (complete.exitCode() == ExitCode.OK
                                ? ""
                                : "; its record names the points that did not converge"));
                return complete.exitCode();
            }
            JournalHeading heading = heading(study);
            boolean resumes = resumes(journal, heading);
            Thread onInterrupt = new Thread(() -> {
                if (journal.keepIfUseful()) {
                    // The message starts a new line, because a progress bar or the echo of Ctrl-C may be on this one.
                    terminal.err().print(terminal.errIsScreen() ? "\n" : "");
                    terminal.say("interrupted; " + advice(journal));
                }
            });
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            try {
                FinishedPieces pieces = new FinishedPieces(study);
                BitSet left = (BitSet) wanted.clone();
                if (resumes) {
                    journal.replay(piece -> {
                        pieces.restore(piece);
                        left.clear(piece.number());
                    });
                    terminal.say("resuming with " + (wanted.cardinality() - left.cardinality()) + " of "
                            + wanted.cardinality() + " pieces done");
                } else {
                    journal.restart(heading);
                }
                execution.compute(study, left, (answer, piece) -> {
                    pieces.add(answer, piece);
                    journal.append(pieces.stored(piece));
                });
                int exit = write.applyAsInt(pieces);
                journal.delete();
                return exit;
            } catch (InputException e) {
                if (e.getCause() instanceof IOException && journal.holdsWork()) {
                    throw new InputException(e.getMessage() + "; once that is put right, " + advice(journal), e);
                }
                throw e;
            } finally {
                forget(onInterrupt);
            }
        }
    }

    private static String advice(Journal journal) {
        return "repeat the command with " + FLAG + " to go on from the work kept in " + journal.path();
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ignored) {
            // The JVM is already exiting.
        }
    }

    private String command() {
        List<String> words = new ArrayList<>(Arguments.sweep(parsed));
        if (parsed.hasMatchedOption(Sharding.FLAG)) {
            words.add(Sharding.FLAG + " " + parsed.matchedOptionValue(Sharding.FLAG, ""));
        }
        return ShellQuoting.join(words);
    }

    private JournalHeading heading(ShardableStudy study) {
        List<String> checksums = inputs.files().stream().map(InputFile::sha256).toList();
        return new JournalHeading(command(), Version.get(), String.join(" ", checksums), study.plan(), study.methods());
    }

    /**
     * Decides whether to continue from the journal. It refuses to use the work of another run, and to overwrite
     * unfinished work of this command.
     */
    private boolean resumes(Journal journal, JournalHeading heading) {
        if (!journal.holdsWork()) {
            return false;
        }
        JournalHeading stored = journal.heading();
        boolean asked = parsed.hasMatchedOption(FLAG);
        if (!stored.command().equals(heading.command())) {
            if (asked) {
                throw unusable(journal, "another command (" + stored.command().replace("'", "") + ")");
            }
            terminal.say("replacing " + journal.path() + ", which another command left");
            return false;
        }
        if (!stored.inputs().equals(heading.inputs())) {
            throw unusable(journal, "another input file");
        }
        if (!stored.plan().equals(heading.plan())) {
            throw unusable(journal, "a sweep that sisnet " + stored.version() + " cut differently");
        }
        if (!asked) {
            throw new InputException(journal.path() + " holds unfinished work of this command; add " + FLAG
                    + " to go on, or delete it to start again");
        }
        return true;
    }

    private static InputException unusable(Journal journal, String owner) {
        return new InputException(journal.path() + " holds the work of " + owner + ", so " + FLAG
                + " cannot use it; delete it to start again");
    }

    /**
     * Returns the output's record if the run is already complete, and null otherwise. A run is complete if any release
     * made the output from the same command and inputs, and its plot and saved graph exist too.
     */
    private @Nullable Metadata completeRecord() {
        Set<String> ignored = Set.of(FLAG, "--threads", "--output");
        try {
            Metadata record = RecordReader.read(Path.of(parsed.matchedOptionValue("--output", "")));
            boolean same = record.inputs().equals(inputs.files())
                    && Arguments.canonical(parser.apply(record.arguments()), ignored)
                            .equals(Arguments.canonical(parsed, ignored))
                    && Stream.of("--plot", SavedGraph.FLAG)
                            .map(flag -> Arguments.value(parsed, flag))
                            .filter(Objects::nonNull)
                            .allMatch(name -> Files.exists(Path.of(name)));
            return same ? record : null;
        } catch (InputException | ParameterException absentOrDamaged) {
            return null;
        }
    }
}
