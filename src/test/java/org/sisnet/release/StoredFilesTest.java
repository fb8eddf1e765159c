package org.sisnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.cli.Cli;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.RecordReader;
import org.sisnet.io.table.TableReader;
import org.sisnet.io.text.InputFile;
import org.sisnet.table.Table;

/** The tables, records and saved graphs that each release wrote still open, and their records can be run again. */
class StoredFilesTest {
    private static final String RECORD = ".meta.json";

    @TempDir
    Path scratch;

    /** Lists the files whose records are stored and whose names have one of the endings. */
    private static List<Path> recorded(String endings) throws IOException {
        return Releases.stored(Releases.TABLES).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(RECORD))
                .map(name -> name.substring(0, name.length() - RECORD.length()))
                .filter(name -> name.matches(".*\\.(" + endings + ")"))
                .map(Path::of)
                .toList();
    }

    static List<Path> tables() throws IOException {
        return recorded("csv|tsv|json");
    }

    static List<Path> savedGraphs() throws IOException {
        return recorded("txt|txt\\.gz");
    }

    static List<Path> plots() throws IOException {
        return recorded("svg");
    }

    private static String asCsv(Path table) {
        Cli read = Cli.run(List.of("table", table.toString()), "", false);
        assertThat(read.exit()).as("%s: %s", table, read.err()).isZero();
        return read.out();
    }

    /** Runs a record again, and returns the new file. Its last digits or its draws may differ from the recorded ones. */
    private Path rerun(Path file) {
        Path again = scratch.resolve(file.getFileName());
        Cli run = Cli.run(List.of("rerun", file + RECORD, "--output", again.toString()), "", false);
        assertThat(run.exit()).as("%s: %s", file, run.err()).isIn(0, 1);
        assertThat(run.err()).contains("the result is");
        assertThat(RecordReader.read(again).exitCode()).isZero();
        return again;
    }

    @ParameterizedTest
    @ValueSource(strings = {"threshold.csv", "threshold.json"})
    void aTableAndItsRecordHoldWhatWasWritten(String name) throws IOException {
        Path file = Releases.FOLDER.resolve("1.0.0/tables").resolve(name);
        Table table =
                TableReader.read(file.toString(), InputStream.nullInputStream()).value();
        assertThat(table.size()).isEqualTo(4);
        assertThat(table.number(2, "lambda_c")).isEqualTo(0.5631983747133182);
        assertThat(table.number(3, "omega")).isInfinite();
        assertThat(RecordReader.read(file).inputs())
                .extracting(InputFile::name)
                .singleElement()
                .asString()
                .endsWith("graph.txt");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableOpensAndItsRecordGivesItAgain(Path file) throws IOException {
        Metadata record = RecordReader.read(file);
        assertThat(record.version()).isEqualTo(Releases.versionOf(file));
        String read = asCsv(file);
        if (file.toString().endsWith(".csv")) {
            ReleasedTable.read(file).assertSameIn(read, Tolerance.ROUNDING);
        }
        new ReleasedTable(file.toString(), read)
                .assertWithinErrorsIn(asCsv(rerun(file)), Tolerance.of(String.join(" ", record.arguments())));
    }

    @ParameterizedTest
    @MethodSource("plots")
    void aPlotIsDrawnAgainFromItsRecord(Path file) {
        assertThat(rerun(file)).content().contains("<svg", "<path");
    }

    @ParameterizedTest
    @MethodSource("savedGraphs")
    void aSavedGraphOpens(Path file) throws IOException {
        assertThat(RecordReader.read(file).version()).isEqualTo(Releases.versionOf(file));
        // Release 1.0.0 stored one graph, and its description has a shorter name.
        Path own = Path.of(file + ".network.csv");
        Map<String, String> saved = Cli.parse(
                        Files.readString(Files.exists(own) ? own : file.resolveSibling("network.csv")))
                .get(0);
        Cli read = Cli.run("network --graph " + file + (saved.containsKey("total_weight") ? " --weights 3" : ""));
        List<String> columns = new ArrayList<>(List.of("edges", "kmax", "loops", "repeated_edges"));
        // A saved graph is a list of edges, which cannot hold a node that has none.
        if (!saved.get("kmin").equals("0")) {
            columns.addAll(List.of("nodes", "kmin"));
        }
        if (saved.containsKey("total_weight")) {
            columns.addAll(List.of("total_weight", "largest_strength"));
        }
        for (String column : columns) {
            assertThat(read.column(column)).as("%s, %s", file, column).containsExactly(saved.get(column));
        }
    }

    @Test
    void theRecordOfADrawnGraphKeepsItsSeed() {
        assertThat(RecordReader.read(Releases.FOLDER.resolve("1.0.0/tables/saved-graph.txt"))
                        .seed())
                .isEqualTo(1);
    }

    /** A record with an absolute path could be used only on the computer that wrote it. */
    @Test
    void noStoredFileNamesAnAbsolutePath() throws IOException {
        try (Stream<Path> files = Files.walk(Releases.FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .as("%s", file)
                        .doesNotContainPattern("[\\s\"']/[a-z]+/");
            }
        }
    }
}
