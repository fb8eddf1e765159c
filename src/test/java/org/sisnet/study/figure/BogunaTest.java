package org.sisnet.study.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sisnet.cli.Cli;
import org.sisnet.study.sweep.Runner;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;

class BogunaTest {
    @Test
    void theEstimatedRatesCollapseOnTheDiagonal() {
        String network = Boguna.SCALE_FREE + " --nodes 1000";
        Rows rates = drawn(builder -> {
            Rows times =
                    builder.run("hitting-time {} --method estimate --source-degree 5,20 --lambda 0.2,0.3", network);
            Rows scaled =
                    Boguna.scaledRates(times, builder.run("network {}", network).first());
            builder.panel("", Axis.of("k"), Axis.of("k")).add(scaled, "k", "scaled_rate", "", Look.GUIDE);
        });
        assertThat(rates.list())
                .hasSizeGreaterThan(40)
                .allSatisfy(row ->
                        assertThat(row.number("scaled_rate")).isCloseTo(row.number("k"), withinPercentage(1e-8)));
    }

    @Test
    void aStarsLifetimeGrowsExponentiallyWithItsDegree() {
        double lambda = 0.2;
        List<Rows> curves = drawn(builder ->
                        Boguna.starTheories(builder, builder.panel("", Axis.of("k"), Axis.of("lifetime")), lambda, 0))
                .groups(List.of("series"));
        Rows exact = curves.get(0);
        Rows cycle = curves.get(1);
        // Eq. SI-14 at large k.
        assertThat(slope(cycle, 300))
                .isCloseTo(-Math.log1p(-Math.pow(lambda / (2 + lambda), 2)), withinPercentage(0.01));
        // The exact curve is straight to the eye, and steeper.
        assertThat(slope(exact, 300)).isCloseTo(slope(exact, 200), withinPercentage(10));
        assertThat(slope(exact, 300)).isBetween(2 * slope(cycle, 300), lambda * lambda);
    }

    private static double slope(Rows curve, double k) {
        double[] ends = curve.where(row -> Math.abs(Math.abs(row.number("k") - k - 50) - 50) < 0.5)
                .numbers("lifetime");
        return Math.log(ends[1] / ends[0]) / 100;
    }

    private static Rows drawn(Consumer<FigureBuilder> part) {
        FigureBuilder builder = new FigureBuilder(
                new Figure("part", "The theory in a figure.", part),
                false,
                words -> Runner.run(Cli.study(words), 2, done -> {}));
        assertThat(builder.answer().failures()).isEmpty();
        return Rows.of(builder.answer().table());
    }
}
