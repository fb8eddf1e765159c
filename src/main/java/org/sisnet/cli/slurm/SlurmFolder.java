package org.sisnet.cli.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.cli.support.Version;
import org.sisnet.io.text.ShellQuoting;

/** The folder {@code FILE.slurm}: the scripts, shards and logs of one sweep, its command, and its jobs' ids. */
final class SlurmFolder {
    /** The encoding of arguments and file names, which a script must hold byte for byte. */
    static final Charset NATIVE = Charset.forName(System.getProperty("native.encoding", "UTF-8"));

    private static final String SUFFIX = ".slurm";
    private static final String COMMAND = "command.txt";

    /**
     * Matches the lines of {@code command.txt} that name the release and the methods with which the sweep began.
     * Release 1.0.0 named no methods.
     */
    private static final Pattern RELEASE_LINES = Pattern.compile("\nversion \\S+(?:\nmethods (.*))?(?=\n)");

    private final Path path;
    private final Path command;
    private final Path jobs;

    SlurmFolder(Path output) {
        path = Path.of(output + SUFFIX).toAbsolutePath();
        command = path.resolve(COMMAND);
        jobs = path.resolve("jobs.txt");
        if (path.toString().contains("\\")) {
            throw new InputException(
                    "Slurm cannot name its logs under a backslash, as in " + path + "; choose another --output");
        }
    }

    /**
     * Builds the text of {@code command.txt}, which lists everything that the shards depend on. It leaves out
     * resources, threads and the table's format, because those may change between submissions.
     */
    static String identity(SlurmOptions options, List<Path> inputs, List<String> methods) throws IOException {
        StringBuilder text = new StringBuilder(commandUpToTasks(options.question()) + options.tasks() + "\nversion "
                + Version.get() + "\nmethods " + String.join(",", methods) + "\n");
        for (Path input : inputs) {
            if (Files.isRegularFile(input)) {
                CRC32 checksum = new CRC32();
                try (InputStream in = new CheckedInputStream(Files.newInputStream(input), checksum)) {
                    long size = in.transferTo(OutputStream.nullOutputStream());
                    text.append("input of " + size + " bytes, CRC-32 " + Long.toHexString(checksum.getValue()) + "\n");
                }
            }
        }
        return text.toString();
    }

    private static String commandUpToTasks(List<String> question) {
        return "sisnet " + ShellQuoting.join(question) + " --slurm ";
    }

    /**
     * Returns the methods named in the folder that a shard is written to, or null if that is not the Slurm folder of
     * this question.
     */
    static @Nullable List<String> storedMethods(Path shard, List<String> question) throws IOException {
        Path command = shard.resolveSibling(COMMAND);
        if (!String.valueOf(shard.getParent()).endsWith(SUFFIX) || !Files.isRegularFile(command)) {
            return null;
        }
        String identity = read(command);
        Matcher releaseLines = RELEASE_LINES.matcher(identity);
        if (!identity.startsWith(commandUpToTasks(question)) || !releaseLines.find()) {
            return null;
        }
        String methods = releaseLines.group(1);
        return methods == null ? List.of() : List.of(methods.split(",", -1));
    }

    private static String read(Path command) throws IOException {
        return new String(Files.readAllBytes(command), NATIVE);
    }

    private static String withoutReleaseLines(String identity) {
        return RELEASE_LINES.matcher(identity).replaceAll("");
    }

    Path path() {
        return path;
    }

    Path taskScript() {
        return path.resolve("task.sh");
    }

    Path mergeScript() {
        return path.resolve("merge.sh");
    }

    Path mergeLog() {
        return path.resolve("merge.log");
    }

    /** The log of a task. The task may be a number, a shell variable or a file pattern. */
    Path taskLog(String task) {
        return path.resolve("task-" + task + ".log");
    }

    /** The shard of a task. The task may be a number or a shell variable. */
    Path shard(String task) {
        return path.resolve("shard-" + task + ".csv");
    }

    /** Whether a task has finished. It is enough that its files exist, because they are written whole or not at all. */
    boolean isComplete(int task) {
        Path shard = shard(String.valueOf(task));
        return Files.isRegularFile(shard) && Files.isRegularFile(Path.of(shard + ".meta.json"));
    }

    /**
     * Refuses a folder that holds anything other than the work of this sweep. Another release may have begun that work.
     */
    void checkOwner(String identity) throws IOException {
        String fix = "; remove it, or choose another --output";
        if (Files.isRegularFile(command)) {
            if (!withoutReleaseLines(read(command)).equals(withoutReleaseLines(identity))) {
                throw new InputException(path + " belongs to another command or input, as its command.txt shows" + fix);
            }
        } else if (Files.exists(path) && !isEmpty()) {
            throw new InputException(path + " exists, and was not made by --slurm" + fix);
        }
    }

    private boolean isEmpty() throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    void write(String identity, String task, String merge) throws IOException {
        Files.createDirectories(path);
        if (!Files.exists(command)) {
            Files.writeString(command, identity, NATIVE);
        }
        Files.writeString(taskScript(), task, NATIVE);
        Files.writeString(mergeScript(), merge, NATIVE);
    }

    /** The ids of all jobs submitted so far. */
    List<String> jobs() throws IOException {
        return Files.exists(jobs)
                ? Files.readAllLines(jobs).stream()
                        .filter(line -> line.matches("\\d+"))
                        .toList()
                : List.of();
    }

    void addJob(String id) throws IOException {
        Files.writeString(jobs, id + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** Removes the folder if it holds only what {@link #write} put there, so that another command may use the name. */
    void removeIfUnused() throws IOException {
        List<Path> written = List.of(taskScript(), mergeScript(), command);
        try (Stream<Path> entries = Files.list(path)) {
            if (!entries.allMatch(written::contains)) {
                return;
            }
        }
        for (Path file : written) {
            Files.delete(file);
        }
        Files.delete(path);
    }
}
