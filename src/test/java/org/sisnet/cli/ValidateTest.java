package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sisnet.study.Workbench;

class ValidateTest {
    private static final String HEADER = "command,where,column,expected,rtol,atol,source,se\n";
    private static final String REGULAR = "stationary --degrees regular --k 6 --lambda 0.3";

    @TempDir
    Path folder;

    private Cli validate(String checks) throws IOException {
        Files.writeString(folder.resolve("checks.csv"), checks);
        return Cli.run(List.of("validate", "--data", folder.toString()), "", false);
    }

    @Test
    void everyPackedCheckPasses() {
        Cli run = Cli.run("validate " + new ValidateCommand(new Commands(Workbench.STANDARD)).example());
        assertThat(run.header()).isEqualTo("command,where,quantity,source,expected,actual,tolerance,verdict");
        assertThat(run.column("verdict")).hasSizeGreaterThan(200).containsOnly("pass");
        assertThat(run.column("source"))
                .contains("closed form", "reference", "EoN 1.92", "stored simulation", "exact Markov chain");
    }

    @Test
    void anAlteredStoredValueFails() throws IOException {
        List<String> stored = Files.readAllLines(Path.of("validation-data/pair-theories.csv"));
        String checks = String.join("\n", stored.subList(0, 6));
        assertThat(validate(checks).column("verdict")).containsOnly("pass");
        Cli altered = validate(checks.replace("0.166666666666667", "0.166666666766667"));
        assertThat(altered.exit()).isEqualTo(1);
        assertThat(Cli.parse(altered.out()))
                .extracting(row -> row.get("verdict"))
                .containsExactly("FAIL", "pass", "pass", "pass", "pass");
        assertThat(altered.err()).contains("4 of 5 checks pass", "method=hmf");
    }

    /** The pair approximation gives exactly 0.375. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,rho,0.3789,0,0,s,0.001 | 0
            ,rho,0.3791,0,0,s,0.001 | 1
            ,rho,inf,1,0,s,0 | 1
            ,chi,0,0,1,s,0 | 1
            lambda=0.4,rho,0.375,1,1,s,0 | 1
            ,method,rna,,,s, | 0
            ,method,hmf,,,s, | 1
            """)
    void aCheckPassesOnlyOnItsOwnCell(String check, int exit) throws IOException {
        assertThat(validate(HEADER + REGULAR + "," + check).exit()).isEqualTo(exit);
    }

    @Test
    void aBadFolderIsRefused() throws IOException {
        Cli.run(List.of("validate", "--data", folder.toString()), "", false).assertRefused("no *.csv");
        validate(HEADER).assertRefused("no rows");
        validate(HEADER + REGULAR + ",,rho,,0,0,s,0").assertRefused("checks.csv", "expected");
        validate(HEADER + REGULAR + ",,rho,1,inf,0,s,0").assertRefused("rtol");
        validate(HEADER + REGULAR + " --lamda 1,,rho,1,0,0,s,0").assertRefused("--lamda");
    }
}
