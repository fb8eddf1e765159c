package org.sisnet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.sisnet.cli.files.FileInputs;
import org.sisnet.cli.support.Terminal;
import org.sisnet.study.Workbench;
import org.sisnet.study.sweep.ShardableStudy;

/** The outcome of one command line, run in this process. */
public record Cli(int exit, String out, String err) {
    public static Cli run(String line) {
        return run(line, "");
    }

    public static Cli run(String line, String input) {
        return run(line.isEmpty() ? List.of() : List.of(line.split(" +")), input, false);
    }

    public static Cli run(List<String> args, String input, boolean onScreen) {
        return run(args, input, onScreen, Workbench.STANDARD);
    }

    public static Cli run(String line, Workbench workbench) {
        return run(List.of(line.split(" +")), "", false, workbench);
    }

    private static Cli run(List<String> args, String input, boolean onScreen, Workbench workbench) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var in = new ByteArrayInputStream(input.getBytes(UTF_8));
        int exit =
                Main.run(args, new Terminal(in, out, new PrintStream(err, true, UTF_8), onScreen, onScreen), workbench);
        return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static List<Map<String, String>> parse(String csv) {
        try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The table of a command that must have succeeded. */
    public List<Map<String, String>> rows() {
        assertThat(exit).as(err).isZero();
        return parse(out);
    }

    public String header() {
        assertThat(exit).as(err).isZero();
        return out.lines().findFirst().orElseThrow();
    }

    public List<String> column(String name) {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    public double number(int row, String name) {
        return Double.parseDouble(rows().get(row).get(name).replace("inf", "Infinity"));
    }

    public void assertRefused(String... words) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines().reduce((first, second) -> second).orElseThrow()).contains(words);
        assertThat(err).doesNotContain("\tat ", "Exception");
    }

    /** The study of a question's command line, whose notes on its files go nowhere. */
    public static ShardableStudy study(List<String> words) {
        var sink = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
        var terminal = new Terminal(InputStream.nullInputStream(), sink, sink, false, false);
        return new Commands(Workbench.STANDARD).study(words, new FileInputs(terminal));
    }
}
