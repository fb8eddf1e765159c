package org.sisnet.cli.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sisnet.cli.Cli;
import org.sisnet.io.store.Metadata;
import org.sisnet.io.store.OutputFile;
import org.sisnet.io.store.RecordReader;
import org.sisnet.io.store.StoredAnswer;
import org.sisnet.io.store.StoredShard;
import org.sisnet.table.Table;

/** Shards and their merge, against one process. */
class ShardTest {
    private static final String THEORY = "stationary --degrees regular --k 4 --lambda lin:0.1:1:5 --method hmf,rna";
    private static final String SIM = " --degrees regular --k 4 --nodes 60 --lambda 0.6,0.9 --runs 3 --method hmf,sim";
    private static final String SHORT = " --burn-in 2 --duration 5";

    @TempDir
    Path folder;

    private String shard(String command, int index, int count) {
        Path file = folder.resolve("part-" + index + "-" + count + ".csv");
        Cli run = Cli.run(command + " --shard " + index + "/" + count + " --output " + file);
        assertThat(run.exit()).as(run.err()).isZero();
        return file.toString();
    }

    private static String record(Object table) throws IOException {
        return Files.readString(Path.of(table + ".meta.json"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THEORY + " --by-degree --omega=0,inf --mu 2",
                "threshold --graph docs/examples/les-miserables.txt --method hmf,rna,qmf",
                "compare --degrees regular --k 4 --lambda log:0.1:1:5",
                "compare" + SIM + SHORT,
                "stationary" + SIM + SHORT + " --threads 1",
                "evolve" + SIM + " --t 0,1,2",
                "network --degrees regular --k 4 --nodes 20"
            })
    void aMergeIsWhatOneProcessWrites(String command) throws IOException {
        Path whole = folder.resolve("whole.csv");
        Cli single = Cli.run(command + " --output " + whole);
        assertThat(single.exit()).as(single.err()).isZero();
        String table = Files.readString(whole);
        String record = record(whole);
        for (int count : new int[] {1, 2, 7}) {
            List<String> files = new ArrayList<>();
            for (int index = 1; index <= count; index++) {
                files.add(shard(command, index, count));
                assertThat(table.lines()).containsSubsequence(Files.readAllLines(Path.of(files.get(index - 1))));
            }
            Collections.shuffle(files, new Random(count));
            Files.delete(whole);
            assertThat(Cli.run("merge " + String.join(" ", files) + " --output " + whole))
                    .isEqualTo(single);
            assertThat(Files.readString(whole)).isEqualTo(table);
            assertThat(record(whole)).isEqualTo(record);
        }
    }

    @Test
    void storedShardsStillMerge() throws IOException {
        // These files are never regenerated: every later release must read them.
        String stored = "src/test/resources/shards/format-1/";
        String files = stored + "part-1.csv " + stored + "part-2.csv";
        Cli merged = Cli.run("merge " + files);
        // The last column is newer than the files, and follows from their rho and chi.
        assertThat(merged.out().replaceAll("(?m),\\w*$", ""))
                .as(merged.err())
                .isEqualTo(Files.readString(Path.of(stored + "whole.csv")));
        assertThat(merged.column("endemic")).containsExactly("", "", "", "", "true", "true", "true", "true");
    }

    @Test
    void aMergeInheritsTheStyleUnlessToldOtherwise() {
        String styled = THEORY + " --format md --digits 3 --caption Hello";
        String merge = "merge " + shard(styled, 1, 2) + " " + shard(styled, 2, 2);
        assertThat(Cli.run(merge)).isEqualTo(Cli.run(styled));
        assertThat(Cli.run(merge + " --format json --digits 5"))
                .isEqualTo(Cli.run(THEORY + " --format json --digits 5"));
    }

    @Test
    void wrongSetsAreRefusedByName() throws IOException {
        String one = shard(THEORY, 1, 2);
        String two = shard(THEORY + " --omega 1", 2, 2);
        String merge = "merge " + one + " " + two;
        Cli.run(merge).assertRefused(two, "different commands", "--omega 1");
        shard(THEORY + " --threads 1", 2, 2);
        assertThat(Cli.run(merge + " " + two + ".meta.json").rows()).hasSize(10);
        Cli.run("merge " + one).assertRefused("missing shard 2/2");
        Cli.run(merge + " " + one).assertRefused("twice", one);
        Cli.run("merge " + one + " " + shard(THEORY, 2, 3)).assertRefused("numbers of shards");
        Cli.run(merge + " --output " + two).assertRefused("overwrite");
        String record = record(two);
        Path file = Path.of(two + ".meta.json");
        Files.writeString(file, record.replace("\"format_version\": 2", "\"format_version\": 3"));
        Cli.run(merge).assertRefused(two, "newer format");
        Files.writeString(file, record.replace("\"rna\"", "\"ame\""));
        Cli.run(merge).assertRefused(two, "damaged");
        Files.writeString(file, record.replace("[[0.", "[[1."));
        Cli.run(merge).assertRefused(two, "damaged");
        for (int length = 0; length < record.length() - 2; length += 53) {
            Files.writeString(file, record.substring(0, length));
            Cli.run(merge).assertRefused(two, "damaged");
        }
        Files.writeString(file, record);
        Files.writeString(Path.of(two), "method\n");
        Cli.run(merge).assertRefused(two, "damaged");
    }

    private static void rewrite(String file, UnaryOperator<Metadata> change) throws IOException {
        Path path = Path.of(file);
        Metadata record = change.apply(RecordReader.read(path));
        byte[] table = Files.readAllBytes(path);
        OutputFile.prepare(path, List.of()).write(out -> out.write(table), record);
    }

    @Test
    void shardsOfAnyReleaseMergeIfTheyFit() throws IOException {
        String one = shard(THEORY, 1, 2);
        String two = shard(THEORY, 2, 2);
        String merge = "merge " + one + " " + two;
        rewrite(one, record -> record.withVersion("0.0.1"));
        assertThat(Cli.run(merge)).isEqualTo(Cli.run(THEORY));
        UnaryOperator<Metadata> recut = record -> record.withShard(new StoredShard(
                record.shard().index(),
                2,
                "other",
                record.shard().methods(),
                record.shard().pieces()));
        rewrite(two, recut);
        Cli.run(merge).assertRefused(two, "different pieces", "0.0.1");
        rewrite(one, recut);
        Cli.run(merge).assertRefused(one, "does not fit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stationary" + SIM + SHORT + " --by-degree", "evolve" + SIM + " --t 0,1,2"})
    void theOrderOfStoredEstimatesDoesNotMatter(String command) throws IOException {
        String one = shard(command, 1, 2);
        String before = record(one);
        rewrite(one, record -> {
            StoredShard shard = record.shard();
            List<StoredAnswer> pieces =
                    shard.pieces().stream().map(ShardTest::reordered).toList();
            return record.withShard(new StoredShard(1, 2, shard.plan(), shard.methods(), pieces));
        });
        assertThat(record(one)).isNotEqualTo(before);
        assertThat(Cli.run("merge " + one + " " + shard(command, 2, 2))).isEqualTo(Cli.run(command));
    }

    /** A simulated piece with its quantities in reverse order, after one that this release does not know. */
    private static StoredAnswer reordered(StoredAnswer piece) {
        Table table = piece.table();
        if (!table.has("name")) {
            return piece;
        }
        Table reversed = new Table(table.columns()).add("unknown", 7.0, 1.0, 1.0);
        int end = table.size();
        for (int start = end - 1; start >= 0; start--) {
            if (table.cell(start, "name") != null) {
                for (int row = start; row < end; row++) {
                    reversed.add(table.cell(row, 0), table.cell(row, 1), table.cell(row, 2), table.cell(row, 3));
                }
                end = start;
            }
        }
        return new StoredAnswer(piece.number(), piece.version(), reversed, piece.notes(), piece.failures());
    }

    @Test
    void aChangedInputIsRefused() throws IOException {
        Path graph = Files.writeString(folder.resolve("graph.txt"), "0 1\n1 2\n2 0\n");
        String command = "threshold --method hmf,qmf --graph " + graph;
        String merge = "merge " + shard(command, 1, 2) + " " + shard(command, 2, 2);
        Files.writeString(graph, "0 1\n1 2\n2 0\n2 3\n");
        Cli.run(merge).assertRefused("graph.txt", "changed");
        shard(command, 2, 2);
        Cli.run(merge).assertRefused("different input");
    }

    @Test
    void whatCannotBeMergedIsRefused() {
        for (String text : List.of("0/2", "3/2", "2", "1/0", "a/b", "1/99999999999")) {
            Cli.run(THEORY + " --shard " + text).assertRefused("I/N");
        }
        Cli.run(THEORY + " --shard 1/2 --plot a.svg").assertRefused("--plot", "merge");
        Cli.run("network --degrees regular --k 4 --nodes 20 --shard 1/2 --save a.txt")
                .assertRefused("--save");
        Cli.run("threshold --graph - --shard 1/2", "0 1\n").assertRefused("standard input");
        Cli.run("stationary" + SIM + " --shard 1/2").assertRefused("--output");
        Cli printed = Cli.run(THEORY + " --shard 1/2");
        assertThat(printed.rows()).hasSize(5);
        assertThat(printed.err()).contains("--output");
    }

    @Test
    void shardsAreEvenForEachMethodAndMixEveryGrid() {
        String line = "stationary --degrees regular --k 4 --method hmf,rna --omega lin:0:1:50 --lambda lin:0.1:1:4";
        var study = Cli.study(List.of(line.split(" ")));
        for (int count : new int[] {2, 3, 4, 7, 50, 500}) {
            int[] owners = study.owners(count);
            for (int[] range : new int[][] {{0, 200}, {200, 400}, {0, 400}}) {
                int[] loads = new int[count];
                for (int piece = range[0]; piece < range[1]; piece++) {
                    loads[owners[piece]]++;
                }
                int least = (range[1] - range[0]) / count;
                assertThat(Arrays.stream(loads)).allMatch(load -> load == least || load == least + 1);
            }
        }
        assertThat(Cli.run(line + " --shard 1/4").column("lambda").stream().distinct())
                .hasSize(4);
    }
}
