package org.sisnet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.study.Workbench;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Question;

/**
 * With every rate four times as high and every time a quarter as long, each column scales with its dimension. A power
 * of two changes no rounding, so simulations make the same draws. The dimensions here are apart from the program's.
 */
class RecoveryRateTest {
    private static final double MU = 4;
    private static final Set<String> RATES = Set.of(
            "lambda",
            "omega",
            "lambda_c",
            "upper_bound",
            "second_peak",
            "omega_opt",
            "lambda_c_static",
            "lambda_c_annealed",
            "lambda_activation",
            "omega_c",
            "growth_rate",
            "frequency");
    private static final Set<String> TIMES =
            Set.of("t", "burn_in", "duration", "zeta_k", "lifetime", "lifetime_at_least", "time");
    private static final Pattern DIMENSIONED = Pattern.compile("--(lambda|omega|t|burn-in|duration) (\\S+)");

    static Stream<String> commands() {
        String law = " --degrees powerlaw --gamma 2.5 --kmin 3 --kmax 12 ";
        String graph = " --graph docs/examples/les-miserables.txt ";
        String sampled = " --runs 2 --burn-in 10 --duration 50";
        return Stream.of(
                "threshold" + law + "--method hmf,phmf,rna,ame --omega 1",
                "threshold" + law + "--method qmf,pqmf,qmf-estimate,reinfection --nodes 200",
                "threshold" + graph + "--method sim --duration 2000 --burn-in 100",
                "threshold" + graph + "--method lifespan",
                "stationary" + law + "--method hmf,phmf,rna,ame --omega 1 --lambda 0.5 --by-degree",
                "stationary" + law + "--method ame --omega 1 --above 0.5 --by-state",
                "stationary" + graph + "--method qmf,pqmf --above 0.5 --by-node",
                "stationary" + graph + "--method sim --lambda 0.5 --omega 1 --by-degree" + sampled,
                "evolve" + law + "--method hmf,phmf,rna,ame,sim --nodes 200 --runs 4 --omega 1 --lambda 0.5 --t 1,2",
                "evolve" + graph + "--method qmf,pqmf,reinfection --lambda 0.5 --t 1,2",
                "compare" + graph + "--method rna,pqmf,sim --lambda 0.5" + sampled,
                "equilibria" + law + "--method hmf,rna --omega 1 --lambda 0.5",
                "bifurcations" + law + "--method hmf,rna --omega 1",
                "outbreak" + graph + "--method rna,pqmf --lambda 0.5",
                "optimal-rewiring --degrees powerlaw --gamma 2.75 --kmin 3 --kmax 50",
                "exponents --gamma 2.5 --kmin 3 --kmax 100 --lambda 0.5 --omega 1",
                "lifespan --graph star --k 10 --method exact,cycle,sim --endemic-coverage none --runs 50 --lambda 0.5",
                "lifespan --graph star --k 40 --endemic-coverage none --runs 20 --lambda 2 --duration 5",
                "hitting-time --graph chain --distance 3 --lambda 0.5 --method exact,recursion,sim --runs 20",
                "hitting-time" + law + "--nodes 200 --lambda 0.5 --method estimate",
                "adaptive outbreak --mean 10 --z 1.9 --omega 3 --lambda 0.3",
                "adaptive evolve --degrees regular --k 4 --nodes 200 --method pair,early,ame,sim --runs 2 --omega 1 --lambda 1 --t 1",
                "adaptive stationary --mean 10 --z 1 --omega 40 --lambda 1.5",
                "adaptive stationary --degrees regular --k 4 --nodes 200 --method sim --rho0 0.5 --omega 0.5 --lambda 1"
                        + sampled,
                "adaptive bifurcations --mean 10 --z 1 --omega 40");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyColumnScalesWithItsDimension(String command) {
        assertScaled(Cli.run(command), Cli.run(scaled(command)));
    }

    @Test
    void aFitScalesWithItsData() {
        String command = "adaptive fit --mean 10 --omega 5 --data -";
        assertScaled(
                Cli.run(command, "lambda,rho\n0.5,0.6\n0.75,0.8\n1,0.9\n"),
                Cli.run(scaled(command), "lambda,rho\n2,0.6\n3,0.8\n4,0.9\n"));
    }

    @Test
    void everyCommandThatTakesMuIsTried() {
        for (Question question : Question.values()) {
            if (Workbench.STANDARD.options(question).contains(Option.MU) && question != Question.ADAPTIVE_FIT) {
                assertThat(commands()).anyMatch(command -> command.startsWith(question.command() + " "));
            }
        }
    }

    private static String scaled(String command) {
        return DIMENSIONED.matcher(command).replaceAll(match -> {
                    String name = match.group(1).replace('-', '_');
                    List<String> values = Stream.of(match.group(2).split(","))
                            .map(text -> Double.toString(inNewUnit(name, Double.parseDouble(text))))
                            .toList();
                    return "--" + match.group(1) + " " + String.join(",", values);
                })
                + " --mu " + MU;
    }

    private static double inNewUnit(String column, double value) {
        String name = column.replaceFirst("_(se|given)$", "");
        if (column.equals("log10_lifetime")) {
            return value - Math.log10(MU);
        }
        if (name.equals("mse")) {
            return value * MU * MU;
        }
        return RATES.contains(name) ? value * MU : TIMES.contains(name) ? value / MU : value;
    }

    private static void assertScaled(Cli unit, Cli scaled) {
        List<Map<String, String>> rows = unit.rows();
        List<Map<String, String>> scaledRows = scaled.rows();
        assertThat(scaledRows).isNotEmpty().hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> scaledRow = scaledRows.get(i);
            rows.get(i).forEach((column, cell) -> {
                if (cell.matches("-?[\\d.]+(e-?\\d+)?") && !column.equals("node")) {
                    double expected = inNewUnit(column, Double.parseDouble(cell));
                    assertThat(Double.parseDouble(scaledRow.get(column)))
                            .as(column)
                            .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
                } else {
                    assertThat(scaledRow.get(column)).as(column).isEqualTo(cell);
                }
            });
        }
    }
}
