package org.sisnet.study.figure;

import java.util.List;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;

/** The critical exponents: St-Onge et al. (2018), Figs. 7 to 9. */
final class StOngeExponents {
    static final List<Figure> FIGURES = List.of(
            new Figure(
                    "st-onge-2018-fig7",
                    "Bounds on the critical exponent of the prevalence.",
                    StOngeExponents::figure7),
            new Figure(
                    "st-onge-2018-fig8",
                    "Critical exponents of the smallest and the largest degree.",
                    StOngeExponents::figure8),
            new Figure(
                    "st-onge-2018-fig9",
                    "Those exponents against the solution at a finite kmax.",
                    StOngeExponents::figure9));

    private static final String BOUNDS = "exponents --gamma 2.001,lin:2.01:2.99:99,2.999";
    private static final Axis GAMMA = Axis.of("gamma").between(2, 3);
    private static final Look SMALLEST = DegreeMethods.RNA.look();
    private static final Look LARGEST = DegreeMethods.RNA.look().nth(1);

    private static void figure7(FigureBuilder builder) {
        Rows rows = builder.run(BOUNDS);
        builder.panel("$ρ$ ~ $λ^δ$", GAMMA, Axis.of("$δ$").between(0, 8))
                .band(rows, "gamma", "delta_min", "delta_max", "RNA, bounds", DegreeMethods.RNA.look())
                .add(rows, "gamma", "delta_min", "RNA, lower bound", DegreeMethods.RNA.look())
                .add(rows, "gamma", "delta_hmf", "HMF", DegreeMethods.HMF.look())
                .vertical(2.5, "$γ = 5/2$", Look.GUIDE);
    }

    private static void figure8(FigureBuilder builder) {
        Rows rows = builder.run(BOUNDS);
        builder.panel("$θ_k$ ~ $λ^η$", GAMMA, Axis.of("$η_k$").between(0, 4))
                .band(rows, "gamma", "eta_kmin_min", "eta_kmin_max", "$k_{min}$, bounds", SMALLEST)
                .add(rows, "gamma", "eta_kmin_min", "$k_{min}$, lower bound", SMALLEST)
                .add(rows, "gamma", "eta_kmax", "$k_{max}$", LARGEST)
                .add(rows, "gamma", "eta_hmf", "HMF", DegreeMethods.HMF.look())
                .vertical(2.5, "$γ = 5/2$", Look.GUIDE);
    }

    private static void figure9(FigureBuilder builder) {
        for (double gamma : new double[] {2.5, 2.75}) {
            Rows.Row exponents = builder.run("exponents --gamma {}", gamma).first();
            Rows rows = builder.run(
                    "stationary --degrees powerlaw --gamma {} --kmin 3 --kmax 5e5 --lambda log:0.004:0.04:11 --by-degree 3,500000",
                    gamma);
            Rows smallest = StOngeStates.overFirst(rows.where("k", 3), "theta_k", "theta_k_over_first");
            Rows largest = StOngeStates.overFirst(rows.where("k", 500_000), "theta_k", "theta_k_over_first");
            Rows laws = smallest;
            for (String exponent : List.of("eta_kmin_min", "eta_kmin_max", "eta_kmax")) {
                laws = laws.with(
                        "power_" + exponent,
                        row -> StrictMath.pow(
                                row.number("lambda") / smallest.first().number("lambda"), exponents.number(exponent)));
            }
            FigureBuilder.PanelBuilder frame =
                    builder.panel("$γ = " + gamma + "$", Axis.log("lambda"), Axis.log("$θ_k(λ)/θ_k(0.004)$"));
            if (exponents.number("eta_kmin_min") < exponents.number("eta_kmin_max")) {
                frame.band(laws, "lambda", "power_eta_kmin_min", "power_eta_kmin_max", "$k_{min}$, bounds", SMALLEST);
            }
            frame.add(smallest, "lambda", "theta_k_over_first", "$k_{min} = 3$", SMALLEST)
                    .add(largest, "lambda", "theta_k_over_first", "$k_{max} = 5×10^5$", LARGEST)
                    .add(laws, "lambda", "power_eta_kmax", "slope 1", Look.GUIDE);
        }
    }

    private StOngeExponents() {}
}
