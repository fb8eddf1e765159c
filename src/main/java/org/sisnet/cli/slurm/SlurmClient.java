package org.sisnet.cli.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sisnet.InputException;

/** Calls sbatch, squeue and scancel, without a shell. */
final class SlurmClient {
    /** A system property that names the folder of Slurm's programs, where they are not on the PATH. */
    static final String PROGRAMS = "sisnet.slurm.bin";

    /**
     * These environment variables are not passed on. They would hide jobs from squeue and scancel, or act as options
     * that {@code --sbatch} refuses.
     */
    private static final String REMOVED_VARIABLES = "SQUEUE_.*|SCANCEL_.*|SBATCH_(ARRAY_INX|ERROR|WAIT)";

    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    private record Reply(int exit, List<String> lines) {
        String text() {
            return lines.isEmpty() ? "no message, exit code " + exit : String.join("; ", lines);
        }
    }

    private SlurmClient() {}

    /** Submits a job with {@code --parsable} among the arguments, and returns its id. */
    static String submit(List<String> arguments) {
        Reply reply = call("sbatch", arguments);
        // A site's filters may print more lines around the id.
        return reply.lines().stream()
                .filter(line -> reply.exit() == 0 && line.matches("\\d+(;.*)?"))
                .reduce((first, second) -> second)
                .map(line -> line.split(";", 2)[0])
                .orElseThrow(() -> new InputException("sbatch refused the job: " + reply.text()));
    }

    /** Returns those of the jobs that are still queued or running. */
    static List<String> active(List<String> jobs) {
        if (jobs.isEmpty()) {
            return List.of();
        }
        Reply reply = call(
                "squeue", List.of("--noheader", "--states=all", "--format=%F %T", "--jobs=" + String.join(",", jobs)));
        // "Invalid job id" is no error, because Slurm forgets a job some minutes after it ends.
        if (reply.exit() != 0 && !reply.text().contains("Invalid job id")) {
            throw new InputException("squeue cannot tell whether the earlier jobs have ended: " + reply.text());
        }
        Set<String> active = reply.lines().stream()
                .map(line -> line.split(" ", 2))
                .filter(words -> words.length == 2 && !ENDED.contains(words[1]))
                .map(words -> words[0])
                .collect(Collectors.toSet());
        return jobs.stream().filter(active::contains).toList();
    }

    /** Cancels jobs, and returns a phrase that tells the user whether that worked. */
    static String cancel(List<String> jobs) {
        String ids = String.join(" ", jobs);
        String left = "cancel what was submitted with: scancel " + ids;
        try {
            return call("scancel", jobs).exit() == 0 ? "cancelled job " + ids : left;
        } catch (InputException e) {
            return left;
        }
    }

    private static Reply call(String program, List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        words.add(0, Path.of(System.getProperty(PROGRAMS, ""), program).toString());
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches(REMOVED_VARIABLES));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), SlurmFolder.NATIVE);
            return new Reply(
                    process.waitFor(),
                    text.lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty())
                            .toList());
        } catch (IOException e) {
            throw new InputException(
                    "cannot run " + program + "; --slurm needs Slurm on the PATH, as on a cluster's login node", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("interrupted while waiting for " + program, e);
        }
    }
}
