package org.sisnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.cli.Cli;
import org.sisnet.io.store.Journal;
import org.sisnet.io.store.JournalHeading;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.RecordReader;
import org.sisnet.io.store.StoredAnswer;
import org.sisnet.io.store.StoredShard;
import org.sisnet.study.Workbench;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Method;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.registry.Registry;
import org.sisnet.study.request.Question;
import org.sisnet.table.Look;

/**
 * A sweep that one release began is finished by another, which may have more methods. These tests look at the notes and
 * the records of a few such sweeps, and {@link StoredSweepsTest} looks at the values of all of them.
 */
class UpgradeTest {
    private static final Path JOURNALS = Releases.FOLDER.resolve("1.0.0/journals");
    private static final Path SHARDS = Releases.FOLDER.resolve("1.0.0/shards");
    private static final String NOW = Releases.current();
    private static final String NEWER_LEFT_OUT = "newer: left out: --method all did not include it";

    /** This stands in for a later release, in which {@code --method all} stands for one more method. */
    private static final Workbench LATER =
            new Workbench(Registry.STANDARD.with(Method.named("newer", "Newer", Look.PLAIN)
                    .answering(
                            Question.THRESHOLD,
                            DegreeMethods.HMF
                                    .solver(Question.THRESHOLD, Abilities.Models.SIS)
                                    .orElseThrow())
                    .answering(
                            Question.EVOLVE,
                            DegreeMethods.HMF
                                    .solver(Question.EVOLVE, Abilities.Models.SIS)
                                    .orElseThrow())));

    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void name() {
        table = folder.resolve(StoredJournal.TABLE);
    }

    private static String command(String journal) throws IOException {
        return new StoredJournal(JOURNALS.resolve(journal)).command();
    }

    private static ReleasedTable unbroken(String journal) throws IOException {
        return new StoredJournal(JOURNALS.resolve(journal)).unbroken();
    }

    private String interrupted(String journal) throws IOException {
        return new StoredJournal(JOURNALS.resolve(journal)).leaveIn(folder);
    }

    private static Cli succeed(String line, Workbench workbench) {
        Cli run = Cli.run(line, workbench);
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static Cli succeed(String line) {
        return succeed(line, Workbench.STANDARD);
    }

    private static String both(String sweep) {
        return SHARDS.resolve(sweep).resolve("part-1.csv") + " "
                + SHARDS.resolve(sweep).resolve("part-2.csv");
    }

    /** Returns the command of a released shard, without {@code --shard} and {@code --output}. */
    private static String sweepOf(Path shard) {
        List<String> words = RecordReader.read(shard).arguments();
        return String.join(" ", words.subList(0, words.indexOf("--shard")));
    }

    private List<String> releaseNotes() {
        return RecordReader.read(table).notes().stream()
                .filter(note -> note.contains("by sisnet"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"theory, 17 of 26", "shard, 17 of 24"})
    void aReleasedJournalGoesOn(String journal, String done) throws IOException {
        String line = interrupted(journal);
        Cli.run(line).assertRefused("add --resume");
        assertThat(succeed(line + " --resume").err()).contains("resuming with " + done);
        unbroken(journal).assertSameIn(Files.readString(table), Tolerance.ROOT);
        Metadata record = RecordReader.read(table);
        assertThat(record.version()).isEqualTo(NOW);
        assertThat(record.computedBy()).containsExactly("1.0.0", NOW);
        assertThat(releaseNotes()).isEmpty();
        assertThat(folder.resolve("table.csv.journal")).doesNotExist();
    }

    @Test
    void aResumedSimulationKeepsItsRunsAndNamesTheirRows() throws IOException {
        Cli resumed = succeed(interrupted("simulation") + " --resume");
        String csv = Files.readString(table);
        unbroken("simulation").assertWithinErrorsIn(csv, Tolerance.ROUNDING);
        assertThat(Cli.parse(csv).get(0))
                .containsAllEntriesOf(Cli.parse(unbroken("simulation").csv()).get(0));
        // Each of the three points has 16 pieces, so 23 pieces are the first point and a part of the second.
        assertThat(resumed.err()).contains("resuming with 23 of 48").contains(releaseNotes());
        assertThat(releaseNotes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("lambda=0.8: simulated by sisnet 1.0.0"),
                        note -> assertThat(note).contains("lambda=1: simulated in part by sisnet 1.0.0"));
    }

    @Test
    void aResumedShardHandsItsReleasesToTheMerge() throws IOException {
        succeed(interrupted("shard") + " --resume");
        assertThat(RecordReader.read(table).shard().pieces())
                .filteredOn(piece -> piece.version().equals("1.0.0"))
                .hasSize(17);
        Path first = folder.resolve("first.csv");
        Path third = folder.resolve("third.csv");
        Path whole = folder.resolve("whole.csv");
        succeed(command("shard").replace("2/3", "1/3") + " --output " + first);
        succeed(command("shard").replace("2/3", "3/3") + " --output " + third);
        assertThat(RecordReader.read(first).computedBy()).isEmpty();
        succeed("merge " + first + " " + table + " " + third + " --output " + whole);
        assertThat(RecordReader.read(whole).computedBy()).containsExactly("1.0.0", NOW);
    }

    @Test
    void aCompleteOutputOfAnEarlierReleaseIsLeftAlone() throws IOException {
        Path released = SHARDS.resolve("stationary/part-1.csv");
        Files.copy(released, table);
        Files.copy(Path.of(released + ".meta.json"), Path.of(table + ".meta.json"));
        assertThat(succeed(sweepOf(released) + " --shard 1/2 --resume --output " + table)
                        .err())
                .contains("already complete", "1.0.0");
        assertThat(RecordReader.read(table).version()).isEqualTo("1.0.0");
    }

    @Test
    void releasedShardsMergeWithANoteAloneOrWithPresentOnes() throws IOException {
        succeed("merge " + both("stationary") + " --output " + table);
        assertThat(RecordReader.read(table).version()).isEqualTo("1.0.0");
        assertThat(releaseNotes()).hasSize(2).allMatch(note -> note.contains("simulated by sisnet 1.0.0"));

        Path released = SHARDS.resolve("stationary/part-1.csv");
        Path present = folder.resolve("part-2.csv");
        succeed(sweepOf(released) + " --shard 2/2 --output " + present);
        succeed("merge " + released + " " + present + " --output " + table);
        ReleasedTable.read(released.resolveSibling("merged.csv"))
                .assertWithinErrorsIn(Files.readString(table), Tolerance.ROUNDING);
        assertThat(RecordReader.read(table).version()).isEqualTo(NOW);
        assertThat(RecordReader.read(table).computedBy()).containsExactly("1.0.0", NOW);
        assertThat(releaseNotes()).hasSize(2).allMatch(note -> note.contains("in part by sisnet 1.0.0"));
    }

    @ParameterizedTest
    @CsvSource({"theory-all-methods", "compare-all-methods"})
    void releasedShardsKeepTheirMethods(String sweep) throws IOException {
        Cli merged = succeed("merge " + both(sweep), LATER);
        ReleasedTable.read(SHARDS.resolve(sweep).resolve("merged.csv")).assertSameIn(merged.out(), Tolerance.ROUNDING);
        assertThat(merged.out()).doesNotContain("newer");
        assertThat(merged.err()).contains(NEWER_LEFT_OUT);
    }

    @Test
    void aReleasedJournalKeepsItsMethods() throws IOException {
        String line = interrupted("all-methods");
        Cli.run(line, LATER).assertRefused("add --resume");
        assertThat(succeed(line + " --resume", LATER).err()).contains("resuming with 9 of 20", NEWER_LEFT_OUT);
        assertThat(Files.readString(table)).doesNotContain("newer", "reinfection");
        unbroken("all-methods").assertWithinErrorsIn(Files.readString(table), Tolerance.TRAJECTORY);
    }

    @Test
    void aPresentShardAndJournalKeepTheirMethods() throws IOException {
        String sweep = command("all-methods");
        String expected = succeed(sweep).out();
        Path part = folder.resolve("part.csv");
        succeed(sweep + " --shard 1/1 --output " + part);
        assertThat(succeed("merge " + part, LATER).out()).isEqualTo(expected);

        StoredShard shard = RecordReader.read(part).shard();
        String command = Journal.peek(JOURNALS.resolve("all-methods/table.csv")).command();
        try (Journal journal = Journal.open(table)) {
            journal.restart(new JournalHeading(command, NOW, "", shard.plan(), shard.methods()));
            for (StoredAnswer piece : shard.pieces().subList(0, 3)) {
                journal.append(piece);
            }
        }
        assertThat(succeed(sweep + " --resume --output " + table, LATER).err())
                .contains("resuming with 3 of", NEWER_LEFT_OUT);
        assertThat(table).hasContent(expected);
    }

    @Test
    void shardsWithOtherMethodsAreRefused() {
        String sweep = "threshold --degrees regular --k 4 --method all --output ";
        Path first = folder.resolve("first.csv");
        succeed(sweep + first + " --shard 1/2");
        succeed(sweep + table + " --shard 2/2", LATER);
        Cli.run("merge " + first + " " + table, LATER).assertRefused("--method all gains a method");
        succeed(sweep + first + " --shard 1/2", LATER);
        assertThat(succeed("merge " + first + " " + table, LATER).column("method"))
                .contains("newer");
        Cli.run("merge " + first + " " + table).assertRefused("'newer', which this release lacks");
    }
}
