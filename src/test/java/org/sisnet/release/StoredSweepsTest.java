package org.sisnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.cli.Cli;
import org.sisnet.io.store.RecordReader;

/**
 * The shards of every release still merge, and its journals can still be resumed. Both hold a checksum of the sweep's
 * plan, which depends on the text of the model, on the order of the numeric options, and on how the runs are cut into
 * pieces. If one of these changes, the stored work is refused and these tests fail.
 */
class StoredSweepsTest {
    static List<Path> shardedSweeps() throws IOException {
        return Releases.stored(Releases.SHARDS);
    }

    static List<StoredJournal> journals() throws IOException {
        return Releases.stored(Releases.JOURNALS).stream()
                .map(StoredJournal::new)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("shardedSweeps")
    void shardsMergeToTheReleasedValues(Path folder) throws IOException {
        Cli merged = Cli.run("merge " + folder.resolve("part-2.csv") + " " + folder.resolve("part-1.csv"));
        assertThat(merged.exit()).as("%s: %s", folder, merged.err()).isZero();
        ReleasedTable.read(folder.resolve("merged.csv")).assertSameIn(merged.out(), Tolerance.ROUNDING);
    }

    @ParameterizedTest
    @MethodSource("journals")
    void aJournalGoesOnToTheReleasedValues(StoredJournal journal, @TempDir Path scratch) throws IOException {
        Cli resumed = Cli.run(journal.leaveIn(scratch) + " --resume");
        assertThat(resumed.exit()).as("%s: %s", journal, resumed.err()).isZero();
        assertThat(journal.pieces()).isPositive();
        assertThat(resumed.err()).as("%s", journal).contains("resuming with " + journal.pieces() + " of");
        Path table = scratch.resolve(StoredJournal.TABLE);
        journal.unbroken().assertWithinErrorsIn(Files.readString(table), Tolerance.of(journal.command()));
        assertThat(RecordReader.read(table).computedBy()).contains(Releases.versionOf(journal.folder()));
    }

    /** This journal holds all the runs of the first of two points, so that row must not be drawn again. */
    @Test
    void aSimulatedRowThatWasFinishedKeepsItsDigits(@TempDir Path scratch) throws IOException {
        var journal = new StoredJournal(Releases.FOLDER.resolve("1.1.0/journals/model-simulated"));
        Cli resumed = Cli.run(journal.leaveIn(scratch) + " --resume");
        assertThat(resumed.err()).contains("alpha=0.5", "simulated by sisnet 1.1.0");
        assertThat(Cli.parse(Files.readString(scratch.resolve(StoredJournal.TABLE)))
                        .get(0))
                .containsAllEntriesOf(Cli.parse(journal.unbroken().csv()).get(0));
    }
}
