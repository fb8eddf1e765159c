package org.sisnet.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sisnet.cli.Cli;

/**
 * Finds what each release offered, printed and wrote. {@link ReleaseWriter} stores these things in a folder that is
 * named after the release, and the folder never changes afterwards.
 */
final class Releases {
    static final Path FOLDER = Path.of("src/test/resources/releases");
    static final String SIGNATURES = "signatures.txt";
    static final String FLAGS = "flags.txt";
    static final String PRINTED = "printed.txt";
    static final String TABLES = "tables";
    static final String SHARDS = "shards";
    static final String JOURNALS = "journals";

    private Releases() {}

    /** Returns the version of the code under test. */
    static String current() {
        return Cli.run("--version").out().replace("sisnet", "").strip();
    }

    static List<Path> folders() throws IOException {
        return list(FOLDER).stream().filter(Files::isDirectory).toList();
    }

    /** Lists what all the releases hold in their folders of one name, such as {@link #SHARDS}. */
    static List<Path> stored(String kind) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Path release : folders()) {
            entries.addAll(list(release.resolve(kind)));
        }
        return entries;
    }

    /** Returns the version of the release that a stored file belongs to. */
    static String versionOf(Path stored) {
        return FOLDER.relativize(stored).getName(0).toString();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
