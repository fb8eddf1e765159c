package org.sisnet.study.figure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.study.registry.Registry;
import org.sisnet.table.Glossary;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;

/** The epidemic threshold: St-Onge et al. (2018), Table II and Figs. 3 to 6. */
final class StOngeThresholds {
    static final List<Figure> FIGURES = List.of(
            new Figure(
                    "st-onge-2018-table2",
                    "The threshold formulas of HMF, PHMF and QMF, beside RNA and the master equations.",
                    StOngeThresholds::table2),
            new Figure(
                    "st-onge-2018-fig3",
                    "Collective and hub activation, on either side of gamma = 5/2.",
                    StOngeThresholds::figure3),
            new Figure(
                    "st-onge-2018-fig4",
                    "The simulated susceptibility, and its peak against the network's size.",
                    StOngeThresholds::figure4),
            new Figure(
                    "st-onge-2018-fig5",
                    "The threshold of a regular network against the rewiring rate, with simulations.",
                    StOngeThresholds::figure5),
            new Figure(
                    "st-onge-2018-fig6",
                    "The threshold against the rewiring rate, and its maximum.",
                    StOngeThresholds::figure6));

    /** A power law cut at k_max = √N. */
    private static final String SIZED = "--degrees powerlaw --gamma {} --kmin 3 --nodes {}";

    private static void table2(FigureBuilder builder) {
        formulas(builder, "regular", Axis.log("k"), "k", "regular --k 3,4,5,6,8,10,15,20,30");
        for (double gamma : new double[] {2.25, 2.75, 3.5}) {
            formulas(
                    builder,
                    "power law, $γ = " + gamma + ", k_{min} = 3$",
                    Axis.log("kmax"),
                    "kmax",
                    "powerlaw --gamma " + gamma + " --kmin 3 --kmax log:10:1e5:17");
        }
    }

    private static void formulas(FigureBuilder builder, String title, Axis axis, String x, String degrees) {
        List<String> methods = List.of("rna", "ame", "hmf", "phmf", "qmf-estimate");
        Rows rows = builder.run("threshold --degrees {} --method {}", degrees, String.join(",", methods));
        FigureBuilder.PanelBuilder frame = builder.panel(title, axis, Axis.log("lambda_c"));
        theory(frame, rows, x, "rna");
        theory(frame, rows, x, "ame");
        theory(frame, rows, x, "hmf");
        // These two often coincide with the theories above, so they are drawn as markers that let the lines show.
        markers(frame, rows, x, "phmf", Look.CIRCLE);
        markers(frame, rows, x, "qmf-estimate", Look.TRIANGLE);
    }

    private static void markers(FigureBuilder.PanelBuilder frame, Rows rows, String x, String method, int marker) {
        Glossary glossary = Registry.STANDARD.glossary();
        frame.add(
                rows.where("method", method),
                x,
                "lambda_c",
                glossary.label(method),
                Look.points(glossary.look(method).rgb(), marker));
    }

    private static void theory(FigureBuilder.PanelBuilder frame, Rows rows, String x, String method) {
        frame.add(
                rows.where("method", method),
                x,
                "lambda_c",
                Registry.STANDARD.glossary().label(method),
                Registry.STANDARD.glossary().look(method));
    }

    private static void figure3(FigureBuilder builder) {
        FigureBuilder.PanelBuilder frame =
                builder.panel("$k_{min} = 3, ω = 0$", Axis.of("gamma"), Axis.log("activation_ratio"));
        for (int power = 3; power <= 6; power++) {
            frame.add(
                    builder.run("threshold --degrees powerlaw --gamma lin:2:3:41 --kmin 3 --kmax 1e{}", power),
                    "gamma",
                    "activation_ratio",
                    "$k_{max} = 10^" + power + "$",
                    DegreeMethods.RNA.look().nth(power - 3));
        }
        frame.vertical(2.5, "$γ = 5/2$", Look.GUIDE).horizontal(6, "$2k_{min}$", Look.GUIDE.pattern(Look.DOTTED));
    }

    private static void figure4(FigureBuilder builder) {
        List<Integer> sizes =
                builder.size(List.of(1000, 10_000, 100_000), List.of(10_000, 100_000, 1_000_000, 10_000_000));
        int duration = builder.size(20_000, 100_000);
        Map<Double, Rows> highest = new LinkedHashMap<>();
        for (double gamma : new double[] {2.25, 3.1}) {
            // The axis starts at a labelled tick below the tallest peak.
            double lowest = gamma < 2.5 ? Double.NaN : builder.size(0.05, Double.NaN);
            FigureBuilder.PanelBuilder frame = builder.panel(
                    "$γ = " + gamma + "$", Axis.log("lambda").between(lowest, Double.NaN), Axis.log("chi"));
            for (int nodes : sizes) {
                double rna =
                        builder.run("threshold " + SIZED, gamma, nodes).first().number("lambda_c");
                Rows curve = builder.run(
                        "stationary " + SIZED + " --lambda log:{}:{}:17 --method sim --burn-in {} --duration {}",
                        gamma,
                        nodes,
                        Math.round(8000 * rna) / 1e4,
                        Math.round((gamma < 2.5 ? 14_000 : 17_000) * rna) / 1e4,
                        duration / 10,
                        duration);
                frame.add(
                        curve,
                        "lambda",
                        "chi",
                        "$N = " + StOngeStates.power(nodes) + "$",
                        Simulator.METHOD.look().nth(sizes.indexOf(nodes)));
                highest.merge(gamma, highestPoint(curve), Rows::then);
            }
        }
        // Only --full searches for the peak, because the search scans far into the endemic phase and costs much more
        // than the curves.
        boolean search = builder.size(false, true);
        String grid = String.join(",", sizes.stream().map(String::valueOf).toList());
        highest.forEach((gamma, points) -> {
            FigureBuilder.PanelBuilder frame =
                    builder.panel("$γ = " + gamma + "$", Axis.log("nodes"), Axis.log("lambda_c"));
            Rows theories = builder.run("threshold " + SIZED + " --method rna,ame,phmf", gamma, "log:1e3:1e8:21");
            theory(frame, theories, "nodes", "rna");
            theory(frame, theories, "nodes", "ame");
            theory(frame, theories, "nodes", "phmf");
            Rows peaks = search ? builder.run("threshold " + SIZED + " --method sim --runs 10", gamma, grid) : points;
            frame.add(peaks, "nodes", "lambda_c", "peak of $χ$", Simulator.METHOD.look());
        });
        builder.caption("Simulations: " + duration + " recovery times a point. Peaks: "
                + builder.size(
                        "the highest point of one network, ± one step in $λ$ (paper: 10 networks).", "10 networks."));
    }

    /**
     * Takes the point of highest susceptibility χ as the threshold, with one step of the grid as its error. If that
     * point is at an end of the grid, there is no peak and no row.
     */
    private static Rows highestPoint(Rows curve) {
        double[] lambdas = curve.numbers("lambda");
        return curve.where("chi", Arrays.stream(curve.numbers("chi")).max().orElseThrow())
                .where(row -> row.number("lambda") > lambdas[0] && row.number("lambda") < lambdas[lambdas.length - 1])
                .with("lambda_c", row -> row.number("lambda"))
                .with("lambda_c_se", row -> row.number("lambda") * (lambdas[1] / lambdas[0] - 1));
    }

    private static void figure5(FigureBuilder builder) {
        int nodes = builder.size(4000, 100_000);
        int duration = builder.size(4000, 10_000);
        Rows theories = builder.run("threshold --degrees regular --k 6 --omega log:0.01:100:81 --method rna,ame");
        Rows peaks = builder.run(
                "threshold --degrees regular --k 6 --nodes {} --omega {} --method sim --burn-in {} --duration {}",
                nodes,
                builder.size("0.01,0.1,1,3,10", "log:0.01:100:9"),
                duration / 10,
                duration);
        FigureBuilder.PanelBuilder frame = builder.panel("regular, $k = 6$", Axis.log("omega"), Axis.of("lambda_c"));
        theory(frame, theories, "omega", "rna");
        theory(frame, theories, "omega", "ame");
        frame.add(peaks, "omega", "lambda_c", "peak of $χ$", Simulator.METHOD.look());
        builder.caption("Simulations: $N = " + StOngeStates.power(nodes) + "$ (paper: $10^5$), " + duration
                + " recovery times a run.");
    }

    private static void figure6(FigureBuilder builder) {
        String network = "--degrees powerlaw --gamma 2.75 --kmin 3 --kmax 50";
        Rows curve = builder.run("threshold {} --omega log:0.01:100:121 --method rna,ame", network);
        double best = builder.run("optimal-rewiring {}", network).first().number("omega_opt");
        builder.panel("$γ = 2.75, k_{max} = 50$", Axis.log("omega"), Axis.of("lambda_c"))
                .add(curve.where("method", "rna"), "omega", "lambda_c", "RNA", DegreeMethods.RNA.look())
                .add(curve.where("method", "ame"), "omega", "lambda_c", "AME", DegreeMethods.AME.look())
                .vertical(best, "$ω_{opt}$", Look.GUIDE);
    }

    private StOngeThresholds() {}
}
