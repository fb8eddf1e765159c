package org.sisnet.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sisnet.cli.Cli;

/**
 * Stores the folder of the release that is on the class path. The files {@code commands.txt}, {@code tables.txt} and
 * {@code sweeps.txt} beside the folders say what it runs. On the commit of a new release, add lines for what the
 * release brings, and run
 *
 * <pre>mvn test-compile exec:java -Dexec.classpathScope=test -Dexec.mainClass=org.sisnet.release.ReleaseWriter</pre>
 */
public final class ReleaseWriter {
    /** A stored journal ends this many bytes into an entry, as it does when a run is killed while it writes. */
    private static final int TORN_BYTES = 11;

    private final Path folder = Releases.FOLDER.resolve(Releases.current());

    private ReleaseWriter() {}

    public static void main(String[] args) throws IOException {
        new ReleaseWriter().storeAll();
    }

    private void storeAll() throws IOException {
        if (Files.exists(folder.resolve(Releases.SIGNATURES))) {
            throw new IllegalStateException(folder + " is stored already, and must not change");
        }
        // The tables come first, because some of the commands read them.
        for (var table : namedLines("tables.txt").entrySet()) {
            storeTable(table.getKey(), table.getValue());
        }
        for (var sweep : namedLines("sweeps.txt").entrySet()) {
            storeShards(sweep.getKey(), sweep.getValue());
            storeJournal(sweep.getKey(), sweep.getValue());
        }
        StringBuilder printed = new StringBuilder();
        for (String command : lines("commands.txt")) {
            printed.append(Transcript.run(command).text());
        }
        Files.writeString(folder.resolve(Releases.PRINTED), printed);
        Files.writeString(folder.resolve(Releases.FLAGS), String.join("\n", Flags.ofAllCommands()) + "\n");
        Files.writeString(
                folder.resolve(Releases.SIGNATURES), String.join("\n", Signatures.ofSupportedPackages()) + "\n");
    }

    private void storeTable(String name, String command) throws IOException {
        Path file = created(folder.resolve(Releases.TABLES)).resolve(name);
        String printed = succeed(command + " " + file);
        if (command.endsWith("--save")) {
            Files.writeString(Path.of(file + ".network.csv"), printed);
        } else if (command.endsWith("--plot")) {
            // A plot depends on the fonts of the computer that drew it, so only its record is kept.
            Files.delete(file);
        }
    }

    private void storeShards(String name, String command) throws IOException {
        Path shards = created(folder.resolve(Releases.SHARDS).resolve(name));
        Path first = shards.resolve("part-1.csv");
        Path second = shards.resolve("part-2.csv");
        succeed(command + " --shard 1/2 --output " + first);
        succeed(command + " --shard 2/2 --output " + second);
        Files.writeString(shards.resolve("merged.csv"), succeed("merge " + first + " " + second));
    }

    /** A finished run deletes its journal. A second link to the file keeps it, and it is then cut off halfway. */
    private void storeJournal(String name, String command) throws IOException {
        Path stored = created(folder.resolve(Releases.JOURNALS).resolve(name));
        Path table = stored.resolve(StoredJournal.TABLE);
        Path journal = stored.resolve(StoredJournal.JOURNAL);
        Path link = Files.createLink(stored.resolve("whole.journal"), Files.createFile(journal));
        succeed(command + " --threads 1 --output " + table);
        byte[] whole = Files.readAllBytes(link);
        List<Integer> ends = StoredJournal.endsOfEntries(whole);
        Files.write(journal, Arrays.copyOf(whole, ends.get((ends.size() - 1) / 2) + TORN_BYTES));
        Files.writeString(stored.resolve(StoredJournal.COMMAND), command + "\n");
        Files.move(table, stored.resolve(StoredJournal.UNBROKEN));
        Files.delete(Path.of(table + ".meta.json"));
        Files.delete(link);
    }

    /** Creates a folder and returns its path as it was given, since a record must not hold an absolute path. */
    private static Path created(Path relative) throws IOException {
        Files.createDirectories(relative);
        return relative;
    }

    private static String succeed(String command) {
        Cli run = Cli.run(command);
        if (run.exit() != 0) {
            throw new IllegalStateException("sisnet " + command + " failed: " + run.err());
        }
        return run.out();
    }

    private static List<String> lines(String list) throws IOException {
        return Files.readAllLines(Releases.FOLDER.resolve(list)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static Map<String, String> namedLines(String list) throws IOException {
        Map<String, String> commands = new LinkedHashMap<>();
        for (String line : lines(list)) {
            String[] parts = line.split(": ", 2);
            commands.put(parts[0], parts[1]);
        }
        return commands;
    }
}
