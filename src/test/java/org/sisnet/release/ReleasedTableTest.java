package org.sisnet.release;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison with a released table passes what the promises allow, and fails everything else. */
class ReleasedTableTest {
    private static final String RELEASED = "method,rho,rho_se\nhmf,0.5,\nsim,0.4,0.01\n";

    private static boolean passes(String released, String present, Tolerance tolerance) {
        try {
            new ReleasedTable("an example", released).assertWithinErrorsIn(present, tolerance);
            return true;
        } catch (AssertionError difference) {
            return false;
        }
    }

    @Test
    void newColumnsMethodsAndDrawsPass() {
        String present = "method,new,rho,rho_se\nhmf,1,0.5,\nother,1,0.1,\nsim,1,0.42,0.012\n";
        assertThat(passes(RELEASED, present, Tolerance.ROOT)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method,rho,rho_se\nhmf,0.500001,\nsim,0.4,0.01\n",
                "method,rho,rho_se\nhmf,0.5,\nsim,0.5,0.01\n",
                "method,rho,rho_se\nhmf,0.5,\nsim,0.5,0.1\n",
                "method,rho,rho_se\nhmf,0.5,\nsim,0.4,0.003\n",
                "method,rho,rho_se\nhmf,0.5,\n",
                "method,prevalence,rho_se\nhmf,0.5,\nsim,0.4,0.01\n",
                "method,rho_se,rho\nhmf,,0.5\nsim,0.01,0.4\n"
            })
    void aChangeFails(String present) {
        assertThat(passes(RELEASED, present, Tolerance.ROOT)).isFalse();
    }

    /** An empty {@code endemic} stands for a table that has no such column. The released error is 0.1. */
    @ParameterizedTest
    @CsvSource({
        "rho,      true,  true,  0.04,  true",
        "rho,      true,  true,  0.03,  false",
        "rho,      true,  true,  0.003, false",
        "rho,      ,      true,  0.03,  false",
        "rho,      ,      ,      0.03,  false",
        "rho,      true,  false, 0.03,  false",
        "rho,      false, false, 0.003, true",
        "rho,      ,      false, 0.003, true",
        "rho,      false, false, 0.002, false",
        "rho,      false, false, 0.31,  false",
        "lambda_c, ,      ,      0.003, true",
        "lambda_c, ,      ,      0.002, false"
    })
    void errorsMayShrinkMuchOnlyAtAThresholdOrWhereNotEndemic(
            String result, String wasEndemic, String isEndemic, double error, boolean allowed) {
        assertThat(passes(sampled(result, wasEndemic, 0.1), sampled(result, isEndemic, error), Tolerance.ROOT))
                .isEqualTo(allowed);
    }

    private static String sampled(String result, String endemic, double error) {
        String header = "method," + result + "," + result + "_se,chi,chi_se";
        String row = "sim,0.4," + error + ",2," + error;
        return endemic == null ? header + "\n" + row : header + ",endemic\n" + row + "," + endemic;
    }

    /** The released value is 0.5, and the last two figures are changes just within and just beyond the tolerance. */
    @ParameterizedTest
    @CsvSource({
        "threshold --k 4,                        rna,        4e-9,  6e-9",
        "threshold --model sis --k 4,            rna,        4e-9,  6e-9",
        "threshold --model sirs --k 4,           rna,        4e-7,  6e-7",
        "threshold --model sis.model --k 4,      rna,        4e-7,  6e-7",
        "stationary --model sir --rho0 0.1,      rna,        9e-7,  2e-6",
        "stationary --k 4,                       memory,     4e-8,  6e-8",
        "stationary --k 4,                       covariance, 4e-7,  6e-7",
        "evolve --model sir --t 1,               rna,        4e-6,  6e-6",
        "compare --model sir --t 1,              rna,        4e-6,  6e-6",
        "table stored.csv,                       covariance, 1e-12, 2e-12"
    })
    void aValueIsHeldToItsDocumentedAccuracy(String command, String method, double within, double beyond) {
        String start = "method,value\n" + method + ",";
        assertThat(passes(start + 0.5, start + (0.5 + within), Tolerance.of(command)))
                .isTrue();
        assertThat(passes(start + 0.5, start + (0.5 + beyond), Tolerance.of(command)))
                .isFalse();
    }
}
