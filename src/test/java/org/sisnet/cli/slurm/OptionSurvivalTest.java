package org.sisnet.cli.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.sisnet.cli.Cli;
import org.sisnet.cli.support.ExitCode;
import org.sisnet.io.text.ShellQuoting;
import org.sisnet.study.Workbench;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;

/**
 * Every option of every question must reach the solvers by every road: shards and {@code merge}, {@code --resume},
 * Slurm's scripts, {@code rerun} and {@code validate}.
 *
 * <p>The test joins the networks and the questions below into commands. Each option must also change a result of at
 * least one command, so that a road which lost it would show. A new option or question fails this test until a command
 * below has it.
 */
@Isolated
@DisabledOnOs(OS.WINDOWS)
class OptionSurvivalTest {
    /** The file names stand for files in the temporary folder. A tilde stands for a space within a value. */
    private static final List<String> NETWORKS = List.of(
            "--degrees poisson --mean 4 --kmax 6 --nodes 30 --simple --degree-sampling independent --seed 3 --largest-component",
            "--graph @graphs.zip --member b.txt --input-format edgelist --columns 2,3 --ignore-ids -1"
                    + " --largest-component --immunise n~5 --separator ,",
            "--graph @one.csv --graph @two.csv --weights w",
            "--graph lattice --side 3 --dimension 2 --immunise-top 1 --rank-by random",
            "--degrees powerlaw --gamma 2.5 --cutoff 20 --kmin 2 --kmax 6 --nodes 30",
            "--degrees powerlaw --gamma 2.5 --cutoff 20 --kmin 2 --kmax 6",
            "--degrees regular --k 4 --nodes 30",
            "--graph @one.csv --graph @two.csv",
            "--graph @graphs.zip --member b.txt --columns 2,3 --ignore-ids -1 --separator comma",
            "--graph lattice --side 3 --dimension 2",
            "--graph @adjacent.txt --input-format adjlist",
            "--graph chain --distance 2",
            "--graph star --k 4",
            "");

    private static final String SAMPLED = "--method sim --runs 2 --burn-in 1 --duration 5 --algorithm uniform";
    private static final String MODEL = "--model @waning.model --set alpha=0.5,1 --set nu=2";
    private static final String REINFECTION =
            "--method reinfection --lifetime exact --distance-scale 1 --distance-exponent 0.5";
    private static final List<String> STATIONARY = List.of(
            "--method rna --lambda 1,2 --mu 2 --omega 1",
            "--method memory --stages 2 --above 1 --by-node",
            "--method hmf --lambda 2 --start R=0.1 --rho0 0.2 " + MODEL,
            SAMPLED + " --lambda 2",
            "--method sim --model sir --runs 4 --lambda 1 --infect 1 --start-file @start.csv");
    private static final List<String> EVOLVE = List.of(
            "--method memory --stages 2 --lambda 1 --t 1,2 --tolerance 1e-3",
            "--method sim --runs 4 --lambda 1 --t 1 --rho0 0.05 --survivors --band 0.5 --algorithm uniform",
            "--method sim --runs 4 --model sir --lambda 1 --t 1 --rho0 0.2 --peak",
            REINFECTION + " --lambda 0.5 --t 1");

    /** Options that a question lists with the network's, and refuses whatever else is given. */
    private static final List<String> REFUSED = List.of(
            "equilibria --weights",
            "bifurcations --weights",
            "optimal-rewiring --weights",
            "adaptive outbreak --weights",
            "adaptive evolve --weights",
            "adaptive stationary --weights",
            "adaptive bifurcations --weights",
            "adaptive fit --weights",
            "adaptive fit --immunise",
            "adaptive fit --immunise-top",
            "adaptive fit --rank-by");

    private static List<String> askings(Question question) {
        return switch (question) {
            case THRESHOLD ->
                List.of(
                        "--method rna,hmf --mu 2 --omega 0,1",
                        "--method memory --stages 2",
                        "--method qmf --by-node",
                        "--method hmf " + MODEL,
                        "--method hmf --model @strains.model --start B=0.1 --invader A",
                        "--method qmf --model sir --start-file @start.csv",
                        REINFECTION,
                        SAMPLED,
                        "--method lifespan --runs 8 --duration 2 --infect 1 --endemic-coverage 0.6",
                        "--method lifespan --runs 8 --duration 2 --source-degree 2");
            case STATIONARY ->
                plus(
                        STATIONARY,
                        "--method ame --lambda 2 --by-degree",
                        "--method ame --lambda 2 --by-state",
                        "--method sim --model sir --runs 4 --lambda 1 --rho0 0.1 --band 0.5",
                        "--method sim --model nonlinear --set nu=1 --runs 2 --lambda 9 --rho0 1 --burn-in 1 --duration 1 --survivors");
            case EVOLVE ->
                plus(
                        EVOLVE,
                        "--method ame --lambda 1 --t 1 --mu 2 --omega 1 --by-degree",
                        "--method ame --lambda 1 --t 1 --by-state",
                        "--method qmf --lambda 1 --t 1 --infect 1 --by-node",
                        "--method sim --runs 4 --model sir --lambda 1 --t 1 --start-file @start.csv",
                        "--method hmf --lambda 2 --t 1 --start R=0.1 --rho0 0.2 " + MODEL);
            case COMPARE ->
                plus(
                        plus(STATIONARY, EVOLVE.toArray(String[]::new)).stream()
                                .map(words -> words.replace("--method ", "--method qmf,")
                                        .replaceAll("qmf,(rna|hmf|reinfection)", "hmf,$1")
                                        .replace("hmf,hmf", "hmf,rna"))
                                .toList(),
                        "--method qmf,pqmf --lambda 1 --t 1 --infect 1",
                        "--method sim --runs 4 --model sir --lambda 1 --t 1 --start-file @start.csv",
                        "--method hmf,rna --errors absolute --lambda 2",
                        "--method hmf,rna --against hmf --lambda 2 --state R --summary " + MODEL);
            case EQUILIBRIA ->
                List.of(
                        "--method hmf --lambda 1,2 --mu 2 --omega 1 --between 1,3",
                        "--method hmf --lambda 2 --model @ages.model --set c=2 --start Sa=0.5 --vary c --between 1,3",
                        "--method hmf --lambda 0.1 --model nonlinear --set nu=2 --between 0.1,0.2");
            case BIFURCATIONS ->
                List.of(
                        "--method hmf --mu 2 --omega 0,1 --between 0.1,3",
                        "--method hmf --lambda 0.1 --model @ages.model --set c=2 --start Sa=0.5 --vary mu --between 0.1,1");
            case OPTIMAL_REWIRING -> List.of("--method phmf --mu 2");
            case EXPONENTS -> List.of("--gamma 2.75 --kmin 3 --kmax 20 --lambda 0.5,1 --mu 2 --omega 1");
            case OUTBREAK ->
                List.of(
                        "--method rna,hmf --lambda 1,2 --mu 2 --omega 1 --model seir --set sigma=1,2 --start R=0.1",
                        "--method pqmf,sim --lambda 1 --runs 20 --by-node --large 3",
                        "--method sim --lambda 1,2 --runs 20 --infect 1 --algorithm coupled --large 2",
                        "--method rna,sim --lambda 1 --runs 20 --by-size",
                        "--method sim --lambda 1 --runs 20 --by-run");
            case LIFESPAN ->
                List.of(
                        "--method sim --runs 8 --lambda 0.5,1 --mu 2 --infect 1 --duration 9 --endemic-coverage 0.6",
                        "--runs 8 --lambda 0.5 --omega 0 --source-degree 2",
                        "--method exact --lambda 1");
            case HITTING_TIME ->
                List.of(
                        "--runs 8 --lambda 3,4 --mu 2 --infect 1 --duration 900",
                        "--runs 8 --lambda 3 --source-degree 2",
                        "--method exact --lambda 1");
            case ADAPTIVE_OUTBREAK -> List.of("--lambda 1,2 --mu 2 --omega 1 --z 2");
            case ADAPTIVE_EVOLVE ->
                List.of(
                        "--method pair --lambda 1,2 --mu 2 --omega 1 --z 2 --t 1 --rho0 0.1 --tolerance 1e-4",
                        "--method sim --runs 4 --lambda 1 --t 1 --infect 1 --survivors --band 0.5");
            case ADAPTIVE_STATIONARY ->
                List.of(
                        "--lambda 1,2 --mu 2 --omega 1 --z 2",
                        "--method ame --lambda 2 --rho0 0.5 --tolerance 1e-4",
                        "--method sim --runs 2 --lambda 2 --rho0 0.5 --burn-in 1 --duration 5");
            case ADAPTIVE_BIFURCATIONS -> List.of("--method pair --mu 2 --omega 1,2 --z 2");
            case ADAPTIVE_FIT -> List.of("--method pair --mu 2 --omega 1,2 --data @measured.csv");
            case NETWORK -> List.of("", "--by-degree 2,3");
        };
    }

    @TempDir
    static Path shared;

    @TempDir
    Path work;

    @BeforeAll
    static void writeTheInputsAndAFakeSlurm() throws IOException {
        String edges = "1,2,1\n2,3,2\n3,4,1\n4,1,3\n1,3,1\n4,5,2\n5,6,1\n6,2,1\n";
        Files.writeString(shared.resolve("one.csv"), "source,target,w\n" + edges);
        Files.writeString(shared.resolve("two.csv"), "source,target,w\n" + edges + "2,4,2\n");
        Files.writeString(shared.resolve("adjacent.txt"), "1 2 3\n2 3 4\n3 4 5\n4 5 1\n5 1 2\n");
        Files.writeString(shared.resolve("waning.model"), "S -> I : lambda * I\nI -> R : nu\nR -> S : alpha\n");
        Files.writeString(
                shared.resolve("strains.model"), "S -> B : B\nS -> A : lambda * A\nA -> S : mu\nB -> S : mu\n");
        Files.writeString(
                shared.resolve("ages.model"),
                "Sc -> Ic : c * lambda * I\nSa -> Ia : lambda * I\nIc -> Sc : mu\nIa -> Sa : mu\nI = Ic + Ia\n");
        Files.writeString(shared.resolve("start.csv"), "2,I\n3,R\n");
        Files.writeString(shared.resolve("measured.csv"), "lambda,rho\n3,0.6\n4,0.7\n6,0.8\n");
        try (var zip = new ZipOutputStream(Files.newOutputStream(shared.resolve("graphs.zip")))) {
            zip.putNextEntry(new ZipEntry("a.txt"));
            zip.write("1 2\n".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("b.txt"));
            // With a semicolon on every line, this file needs --separator.
            zip.write("7,1,2\n7,2,3\n7,3,4\n7,4,1\n7,1,3\n7,2,4\n7,4,n 5\n7,n 5,1\n7,4,6\n7,1,-1\n7,8,9\n"
                    .replace("\n", ",x;y\n")
                    .getBytes(UTF_8));
        }
        program("sbatch", "echo 100");
        program("squeue", "");
        program("launcher", "printf '%s\\0' \"$@\"");
        System.setProperty(SlurmClient.PROGRAMS, shared.toString());
        System.setProperty("sisnet.launcher", shared.resolve("launcher").toString());
    }

    @AfterAll
    static void forgetTheFakeSlurm() {
        System.clearProperty(SlurmClient.PROGRAMS);
        System.clearProperty("sisnet.launcher");
    }

    @Test
    void everyOptionSurvivesEveryRoad() throws Exception {
        Set<Option> neverMattered = EnumSet.allOf(Option.class);
        List<String> neverTaken = new ArrayList<>();
        List<Question> questions = new ArrayList<>(List.of(Question.values()));
        // A simulated threshold is slow without --duration, so the other questions show first that it matters.
        Collections.reverse(questions);
        for (Question question : questions) {
            Set<Option> untried = EnumSet.copyOf(Workbench.STANDARD.options(question));
            for (String asking : askings(question)) {
                for (String network : NETWORKS) {
                    walk(words(question.command() + " " + network + " " + asking), untried, neverMattered);
                }
            }
            untried.forEach(option -> neverTaken.add(question.command() + " " + option.flag()));
        }
        assertThat(neverTaken).as("options that no command above takes").containsExactlyInAnyOrderElementsOf(REFUSED);
        assertThat(neverMattered).as("options that change no answer above").isEmpty();
    }

    /** Sends a command down every road if it shows something new, and strikes its options from the two sets. */
    private void walk(List<String> command, Set<Option> untried, Set<Option> neverMattered) throws Exception {
        List<Option> given =
                command.stream().map(Option::withFlag).flatMap(Optional::stream).toList();
        if (Collections.disjoint(given, untried) && Collections.disjoint(given, neverMattered)) {
            return;
        }
        Cli direct = run(command);
        if (direct.exit() == ExitCode.REFUSED) {
            return;
        }
        boolean mattered = neverMattered.removeIf(
                option -> given.contains(option) && differ(direct, run(without(command, option)), option));
        if (untried.removeAll(given) || mattered) {
            new Roads(command, direct, Files.createTempDirectory(work, "")).travel();
        }
    }

    /** Whether two answers differ in more than the columns in which an option shows its own value. */
    private static boolean differ(Cli with, Cli without, Option option) {
        List<List<Map<String, String>>> tables =
                Stream.of(with, without).map(answer -> Cli.parse(answer.out())).toList();
        tables.forEach(table -> table.forEach(
                row -> row.keySet().removeIf(column -> column.matches(option.column() + "(_given|_[A-Z])?"))));
        return !tables.get(0).equals(tables.get(1));
    }

    /** One command, whose direct answer every road must give again. */
    private record Roads(List<String> command, Cli direct, Path folder) {
        void travel() throws Exception {
            shardsAndMerge();
            resumeAndRerun();
            slurm();
            validate();
        }

        private void shardsAndMerge() {
            run(plus(command, "--shard", "1/2", "--output", file("1.csv")));
            run(plus(command, "--shard", "2/2", "--output", file("2.csv")));
            assertThat(run(List.of("merge", file("1.csv"), file("2.csv"))).out())
                    .as("merge of %s", command)
                    .isEqualTo(direct.out());
        }

        /** A second link keeps the journal that a finished run deletes, and a cut end stands for an interruption. */
        private void resumeAndRerun() throws IOException {
            Path table = folder.resolve("table.csv");
            Path journal = Files.createFile(folder.resolve("table.csv.journal"));
            Path kept = Files.createLink(folder.resolve("kept"), journal);
            List<String> writing = plus(command, "--output", table.toString());
            run(writing);
            Files.delete(table);
            byte[] whole = Files.readAllBytes(kept);
            Files.write(journal, whole);
            otherSweeps()
                    .forEach(other -> assertThat(run(plus(other, "--resume", "--output", table.toString()))
                                    .exit())
                            .as("%s resumes the journal of %s", other, command)
                            .isEqualTo(ExitCode.REFUSED));
            assertThat(run(plus(writing, "--resume")).err()).as("%s", command).containsPattern("resuming with [1-9]");
            assertThat(table).as("--resume of %s", command).hasContent(direct.out());
            assertThat(run(List.of("rerun", table + ".meta.json")).out())
                    .as("rerun of %s", command)
                    .contains("byte for byte");
        }

        private void slurm() throws Exception {
            String[] submission = {"--slurm", "1", "--output", file("cluster.csv")};
            Cli submitted = run(plus(command, submission));
            assertThat(submitted.exit()).as(submitted.err()).isZero();
            run(wordsOfScript("task.sh"));
            run(wordsOfScript("merge.sh"));
            assertThat(folder.resolve("cluster.csv"))
                    .as("--slurm of %s", command)
                    .hasContent(direct.out());
            otherSweeps()
                    .forEach(other -> assertThat(run(plus(other, submission)).exit())
                            .as("%s is submitted as %s", other, command)
                            .isEqualTo(ExitCode.REFUSED));
        }

        /** The command with another last value of each option that may be repeated. */
        private List<List<String>> otherSweeps() {
            return Stream.of(Option.values())
                    .filter(option -> option.isRepeatable() && Collections.frequency(command, option.flag()) > 1)
                    .map(option -> {
                        List<String> other = new ArrayList<>(command);
                        int at = command.lastIndexOf(option.flag()) + 1;
                        other.set(
                                at,
                                command.get(at).replace("two.csv", "./two.csv").replace("=2", "=3"));
                        assertThat(other)
                                .as("another value of %s", option.flag())
                                .isNotEqualTo(command);
                        return other;
                    })
                    .toList();
        }

        private List<String> wordsOfScript(String name) throws Exception {
            var builder = new ProcessBuilder("/bin/sh", file("cluster.csv.slurm/" + name));
            builder.environment().put("SLURM_ARRAY_TASK_ID", "1");
            Process process = builder.redirectErrorStream(true).start();
            String words = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(words).isZero();
            return List.of(words.split("\0", 0));
        }

        /** Checks every cell of the first row, which is picked by those of its cells that tell it from the others. */
        private void validate() throws IOException {
            List<Map<String, String>> rows = Cli.parse(direct.out());
            Map<String, String> first = rows.get(0);
            String where = first.entrySet().stream()
                    .filter(cell -> cell.getValue().matches("[^ =]+"))
                    .filter(cell ->
                            rows.stream().anyMatch(row -> !cell.getValue().equals(row.get(cell.getKey()))))
                    .map(cell -> cell.getKey() + "=" + cell.getValue())
                    .collect(Collectors.joining(" "));
            StringBuilder checks = new StringBuilder("command,where,column,expected,source\n");
            first.forEach((column, cell) -> {
                if (!cell.isEmpty()) {
                    checks.append(CSVFormat.DEFAULT.format(ShellQuoting.join(command), where, column, cell, "direct"));
                    checks.append('\n');
                }
            });
            Files.writeString(Files.createDirectory(folder.resolve("checks")).resolve("checks.csv"), checks);
            Cli validated = run(List.of("validate", "--data", file("checks")));
            assertThat(validated.out()).as(validated.err()).contains(",pass").doesNotContain(",FAIL");
            // A simulated value may pass within its error, so the digits are compared too.
            for (Map<String, String> row : Cli.parse(validated.out())) {
                if (row.get("expected").matches("-?\\d[-.\\de]*")) {
                    assertThat(Double.valueOf(row.get("actual")))
                            .as("%s", row)
                            .isEqualTo(Double.valueOf(row.get("expected")));
                }
            }
        }

        private String file(String name) {
            return folder.resolve(name).toString();
        }
    }

    private static Cli run(List<String> words) {
        Cli result = Cli.run(words, "", false);
        assertThat(result.exit()).as(result.err()).isNotEqualTo(ExitCode.BUG);
        return result;
    }

    private static List<String> words(String line) {
        return Stream.of(line.strip().split(" +"))
                .map(word -> word.replace('~', ' ').replace("@", shared + "/"))
                .toList();
    }

    /** The command without the last use of an option. */
    private static List<String> without(List<String> command, Option option) {
        List<String> rest = new ArrayList<>(command);
        int at = rest.lastIndexOf(option.flag());
        do {
            rest.remove(at);
        } while (at < rest.size() && !rest.get(at).startsWith("--"));
        return rest;
    }

    private static List<String> plus(List<String> words, String... more) {
        return Stream.concat(words.stream(), Stream.of(more)).toList();
    }

    private static void program(String name, String body) throws IOException {
        Path file = Files.writeString(shared.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
