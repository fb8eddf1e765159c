package org.sisnet.study.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sisnet.cli.Cli;
import org.sisnet.study.method.adaptive.AdaptiveMethods;
import org.sisnet.study.sweep.Runner;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;

class JuherTest {
    private static final String X = "susceptible_neighbours";
    private static final String Y = "infected_neighbours";

    @Test
    void trajectoriesEndAtTheQuasiSteadyStateWhereTheNullclinesCross() {
        // Sec. 3 gives the first coordinate, and their sum is q − w/β.
        double x = 1 + Math.sqrt(6);
        Rows figure = Figures.rows("juher-2013-fig1");
        assertEnds(figure, x, 5 - x, 1e-5);
        for (String series : List.of("nullcline of [SI]/[I]", "nullcline of 2[II]/[I]")) {
            Rows near = figure.where("series", series).where(row -> Math.abs(row.number(X) - x) < 0.001);
            assertThat(near.first().number(Y)).isCloseTo(5 - x, within(0.005));
        }
    }

    @Test
    void trajectoriesEndAtTheOriginUnderFastRewiring() {
        // At βq = w the origin is marginal, and is neared as 1/t.
        assertEnds(Figures.rows("juher-2013-fig2"), 0, 0, 0.01);
    }

    private static void assertEnds(Rows figure, double x, double y, double tolerance) {
        List<Rows> paths = figure.where(
                        row -> !String.valueOf(row.cell("series")).startsWith("nullcline"))
                .groups(List.of("series"));
        assertThat(paths).hasSizeGreaterThan(10).allSatisfy(path -> {
            Rows.Row end = path.list().get(path.list().size() - 1);
            assertThat(end.number(X)).isCloseTo(x, within(tolerance));
            assertThat(end.number(Y)).isCloseTo(y, within(tolerance));
        });
    }

    @Test
    void fastRewiringIsBistableBetweenTheFoldAndTheThreshold() {
        assertBistable(Juher.POISSON, 0.473, 0.531, 0.6);
        assertBistable(Juher.EXPONENTIAL, 0.308, 0.169, 0.316);
        assertBistable(Juher.SCALE_FREE, 0.288, 0.115, 0.291);
    }

    /** The values are those of the caption of Fig. 3. */
    private static void assertBistable(Juher.Network network, double fold, double rho, double threshold) {
        List<Rows> branches = branches(network, 5);
        assertThat(branches).hasSize(3);
        Rows upper = branches.get(0);
        Rows unstable = branches.get(2);
        for (Rows branch : List.of(upper, unstable)) {
            assertThat(branch.first().number("lambda")).isCloseTo(fold, within(0.001));
            assertThat(branch.first().number("rho")).isCloseTo(rho, within(0.001));
        }
        assertThat(upper.numbers("rho")).isSorted();
        assertThat(unstable.numbers("lambda")).isSorted().endsWith(new double[] {threshold}, within(0.001));
        assertThat(unstable.numbers("rho")).endsWith(0);
        assertThat(branches.get(1).numbers("lambda")).isSorted().endsWith(new double[] {threshold}, within(0.001));
    }

    @Test
    void slowRewiringHasOneBranchThatRisesFromTheThreshold() {
        List<Rows> branches = branches(Juher.EXPONENTIAL, 1);
        assertThat(branches).hasSize(2);
        assertThat(branches.get(0).numbers("lambda")).isSorted().startsWith(new double[] {0.105}, within(0.001));
        assertThat(branches.get(0).numbers("rho")).isSorted().startsWith(0);
    }

    private static List<Rows> branches(Juher.Network network, int omega) {
        Figure theory = new Figure("branches", "The theory of Fig. 3.", builder -> {
            FigureBuilder.PanelBuilder frame = builder.panel("", Axis.of("lambda"), Axis.of("rho"));
            Juher.equilibria(
                    builder, frame, network.mean(), network.z(), omega, 1, "initial", AdaptiveMethods.PAIR.look());
        });
        FigureBuilder builder = new FigureBuilder(theory, false, words -> Runner.run(Cli.study(words), 2, done -> {}));
        return Rows.of(builder.answer().table()).groups(List.of("series"));
    }
}
