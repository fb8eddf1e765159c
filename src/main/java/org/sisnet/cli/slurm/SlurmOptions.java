package org.sisnet.cli.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.files.SavedGraph;
import org.sisnet.cli.support.Arguments;
import org.sisnet.cli.support.Flags;
import org.sisnet.io.text.FileSupport;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A command line with {@code --slurm}, split into the words for the tasks, for the merge job and for sbatch.
 *
 * @param question the command and the options that decide its numbers, for the tasks
 * @param presentation the options that decide where and how the table appears, for the merge job
 * @param sbatch the user's options for both jobs
 * @param limit the most tasks that may run at once
 */
record SlurmOptions(
        int tasks,
        Path output,
        List<String> question,
        List<String> presentation,
        List<String> sbatch,
        @Nullable Integer threads,
        @Nullable Integer limit,
        boolean dryRun) {
    private static final int MAX_TASKS = 10_000;
    private static final List<String> SETTINGS = List.of("--sbatch", "--array-limit", "--dry-run");

    /**
     * The user may not pass these options to sbatch. Either sisnet sets them itself, or they would keep it from
     * learning the id of a queued job.
     */
    private static final List<String> RESERVED = List.of(
            "--array",
            "--dependency",
            "--output",
            "--error",
            "--chdir",
            "--clusters",
            "--wrap",
            "--wait",
            "--test-only",
            "--quiet",
            "--help",
            "--usage",
            "--version");

    static void declare(CommandSpec spec) {
        spec.addOption(Flags.option(
                "--slurm", "N", "Submits the sweep to Slurm as N tasks, and a job that merges them into --output."));
        spec.addOption(OptionSpec.builder("--sbatch")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel("OPTION")
                .description("An option for sbatch, as in --sbatch=--time=1:00:00. May be repeated.")
                .build());
        spec.addOption(Flags.option("--array-limit", "N", "The most tasks that Slurm runs at once."));
        spec.addOption(Flags.option("--dry-run", "", "Shows what --slurm would submit, and submits nothing."));
    }

    /** Reads and checks the options, or returns null without {@code --slurm}. */
    static @Nullable SlurmOptions of(ParseResult parsed, Request request, List<Path> inputs) {
        Integer tasks = Flags.whole(parsed, "--slurm", 1, MAX_TASKS).orElse(null);
        if (tasks == null) {
            SETTINGS.stream().filter(parsed::hasMatchedOption).findFirst().ifPresent(flag -> {
                throw new InputException(flag + " needs --slurm N");
            });
            return null;
        }
        Stream.of("--shard", "--resume", SavedGraph.FLAG)
                .filter(parsed::hasMatchedOption)
                .findFirst()
                .ifPresent(flag -> {
                    throw new InputException(flag + " does not go with --slurm, which divides and resumes the sweep"
                            + " itself; leave one out");
                });
        String output = parsed.matchedOptionValue("--output", "-");
        if (output.equals("-") || FileSupport.isStream(Path.of(output))) {
            throw new InputException("--slurm needs --output FILE, where the merge job writes the table");
        }
        if (inputs.stream().anyMatch(FileSupport::isStream)) {
            throw new InputException("Slurm's tasks cannot read standard input or a pipe; save it to a file first");
        }
        List<String> sbatch = parsed.matchedOptionValue("--sbatch", List.of());
        sbatch.forEach(SlurmOptions::checkForSbatch);
        checkCluster(System.getenv());

        List<String> presentation = new ArrayList<>();
        for (OptionSpec option : parsed.commandSpec().options()) {
            String flag = option.longestName();
            boolean own = SETTINGS.contains(flag) || flag.equals("--slurm") || flag.equals("--threads");
            if (parsed.hasMatchedOption(flag) && !own && Option.withFlag(flag).isEmpty()) {
                presentation.addAll(Arguments.words(option));
            }
        }
        return new SlurmOptions(
                tasks,
                Path.of(output),
                request.words(),
                presentation,
                sbatch,
                Flags.whole(parsed, "--threads", 1, Integer.MAX_VALUE).orElse(null),
                Flags.whole(parsed, "--array-limit", 1, MAX_TASKS).orElse(null),
                parsed.hasMatchedOption("--dry-run"));
    }

    /** Refuses variables that send jobs to another cluster, where sisnet could neither follow nor cancel them. */
    static void checkCluster(Map<String, String> environment) {
        for (String name : List.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")) {
            if (!environment.getOrDefault(name, "").isEmpty()) {
                throw new InputException(name + " acts as sbatch's --clusters, which would break the jobs of --slurm;"
                        + " unset it, and submit from that cluster's login node");
            }
        }
    }

    private static void checkForSbatch(String word) {
        if (!word.matches("(?s)--[a-z][a-z-]*(=.*)?")) {
            throw new InputException(
                    "--sbatch takes one long option of sbatch, as in --sbatch=--time=1:00:00, not '" + word + "'");
        }
        String name = word.split("=", 2)[0];
        // sbatch accepts abbreviated options, so a prefix of a reserved name is refused too.
        RESERVED.stream().filter(flag -> flag.startsWith(name)).findFirst().ifPresent(flag -> {
            throw new InputException("sbatch's " + flag + " would break the jobs of --slurm; leave it out"
                    + (flag.equals("--array") ? ", and limit the running tasks with --array-limit" : ""));
        });
    }
}
