package org.sisnet.cli.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.shard.Sharding;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.cli.support.Terminal;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.study.request.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code --slurm}: submits the shards that are still missing as a job array, and a job that merges them all. */
public final class Slurm {
    private final SlurmOptions options;
    private final SlurmFolder folder;
    private final SlurmScripts scripts;
    private final List<Path> inputs;

    private Slurm(SlurmOptions options, List<Path> inputs) {
        this.options = options;
        this.folder = new SlurmFolder(options.output());
        this.scripts = new SlurmScripts(options, folder);
        this.inputs = inputs;
    }

    public static void declare(CommandSpec spec) {
        SlurmOptions.declare(spec);
    }

    /**
     * Reads the Slurm options, or returns null without {@code --slurm}. It opens no input, so a command that would read
     * standard input is refused at once and does not wait for it.
     */
    public static @Nullable Slurm of(ParseResult parsed, Request request, List<Path> inputs) {
        SlurmOptions options = SlurmOptions.of(parsed, request, inputs);
        return options == null ? null : new Slurm(options, inputs);
    }

    /**
     * If this run is a task of a Slurm sweep, returns the methods that the sweep's folder names. Otherwise returns
     * null.
     */
    public static @Nullable List<String> storedMethods(ParseResult parsed, Request request) {
        String output = Arguments.value(parsed, "--output");
        try {
            return !parsed.hasMatchedOption(Sharding.FLAG) || output == null
                    ? null
                    : SlurmFolder.storedMethods(Path.of(output), request.words());
        } catch (IOException e) {
            throw new InputException("cannot read " + e.getMessage(), e);
        }
    }

    /** Submits a sweep that has been checked, or shows what would be submitted. Returns the exit code. */
    public int submit(List<String> methods, Terminal terminal) {
        try {
            String identity = SlurmFolder.identity(options, inputs, methods);
            folder.checkOwner(identity);
            List<String> earlier = folder.jobs();
            List<String> active = SlurmClient.active(earlier);
            if (!active.isEmpty()) {
                throw new InputException("the jobs of " + folder.path() + " are still queued or running; wait, or end"
                        + " them with: scancel " + String.join(" ", active));
            }
            List<Integer> missing = IntStream.rangeClosed(1, options.tasks())
                    .filter(task -> !folder.isComplete(task))
                    .boxed()
                    .toList();
            if (!earlier.isEmpty()) {
                terminal.say(
                        missing.isEmpty()
                                ? "every shard is complete, so only the merge is left"
                                : "tasks that did not finish: " + ranges(missing) + "; see " + folder.taskLog("*"));
            }
            if (options.dryRun()) {
                terminal.out().write(preview(missing).getBytes(StandardCharsets.UTF_8));
                terminal.out().flush();
            } else {
                folder.write(identity, scripts.task(), scripts.merge());
                terminal.say(submit(missing));
            }
            return ExitCode.OK;
        } catch (IOException e) {
            throw new InputException("--slurm cannot read or write " + e.getMessage(), e);
        }
    }

    private String submit(List<Integer> missing) throws IOException {
        String array = null;
        String merge = null;
        try {
            if (!missing.isEmpty()) {
                array = SlurmClient.submit(arrayArguments(missing));
                folder.addJob(array);
            }
            merge = SlurmClient.submit(mergeArguments(array));
            folder.addJob(merge);
        } catch (InputException | IOException e) {
            if (array == null) {
                folder.removeIfUnused();
                throw e;
            }
            String outcome = SlurmClient.cancel(merge == null ? List.of(array) : List.of(merge, array));
            throw new InputException(e.getMessage() + "; " + outcome, e);
        }
        return "submitted " + (array == null ? "" : "job array " + array + " (tasks " + ranges(missing) + ") and ")
                + "merge job " + merge + ", which writes " + options.output() + " and logs to " + folder.mergeLog();
    }

    private String preview(List<Integer> missing) {
        String array = missing.isEmpty() ? "" : "sbatch " + ShellQuoting.join(arrayArguments(missing)) + "\n";
        return "==> " + folder.taskScript() + " <==\n" + scripts.task()
                + "\n==> " + folder.mergeScript() + " <==\n" + scripts.merge()
                + "\n==> submission <==\n" + array
                + "sbatch " + ShellQuoting.join(mergeArguments(missing.isEmpty() ? null : "ARRAY_JOB_ID")) + "\n";
    }

    private List<String> arrayArguments(List<Integer> tasks) {
        String limit = options.limit() == null ? "" : "%" + options.limit();
        return arguments(
                List.of("--job-name=sisnet", "--array=" + ranges(tasks) + limit),
                folder.taskLog("%a"),
                folder.taskScript());
    }

    private List<String> mergeArguments(@Nullable String array) {
        List<String> own = new ArrayList<>(List.of("--job-name=sisnet-merge"));
        if (array != null) {
            own.add("--dependency=afterany:" + array);
        }
        return arguments(own, folder.mergeLog(), folder.mergeScript());
    }

    private List<String> arguments(List<String> own, Path log, Path script) {
        // Without --ignore-pbs, sbatch obeys a line that starts with #PBS even inside a quoted file name.
        List<String> words = new ArrayList<>(List.of("--parsable", "--ignore-pbs"));
        words.addAll(own);
        words.add("--output=" + folder.path().toString().replace("%", "%%") + "/" + log.getFileName());
        words.addAll(options.sbatch());
        words.add(script.toString());
        return words;
    }

    /** Writes ascending numbers in Slurm's notation, as in 1-3,7. */
    private static String ranges(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
                ranges.add(numbers.get(start) + (i == start ? "" : "-" + numbers.get(i)));
                start = i + 1;
            }
        }
        return String.join(",", ranges);
    }
}
