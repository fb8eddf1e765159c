package org.sisnet.study.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.sisnet.study.method.outbreak.OutbreakMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.study.registry.Registry;
import org.sisnet.table.Look;
import org.sisnet.table.Markup;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;

/** The figures of the supplement of Boguñá, Castellano and Pastor-Satorras (2013). */
final class Boguna {
    static final List<Figure> FIGURES = List.of(
            new Figure("boguna-2013-fig-si2", "The rate at which a node infects distant ones.", Boguna::figure2),
            new Figure("boguna-2013-fig-si3", "The lifetime of a star against its degree.", Boguna::figure3),
            new Figure("boguna-2013-fig-si4", "The lifespan method on Erdos-Renyi graphs.", Boguna::figure4),
            new Figure("boguna-2013-fig-si5", "The lifespan method on scale-free networks.", Boguna::figure5),
            new Figure("boguna-2013-fig-si6", "A network against the star around its largest hub.", Boguna::figure6));

    static final String SCALE_FREE = "--degrees powerlaw --gamma 3.5 --kmin 3 --simple";
    private static final String ERDOS_RENYI = "--graph erdos-renyi --mean 5";
    private static final String SCALE_FREE_NOTE = "$γ = 3.5, k_{min} = 3, k_{max} ≤ N^{1/2}$. ";
    private static final List<Double> COVERAGES = List.of(0.5, 0.25);
    private static final String LIFETIME = "lifetime of finite runs";

    private static void figure2(FigureBuilder builder) {
        int nodes = builder.size(1000, 10_000);
        int runs = builder.size(16, 100);
        String network = SCALE_FREE + " --nodes " + nodes;
        Rows.Row graph = builder.run("network {}", network).first();
        FigureBuilder.PanelBuilder frame =
                builder.panel("", Axis.log("$k′$"), Axis.log("$(λ_{kk′}/λ)^{ln κ/b} N⟨k⟩/k$"));
        Rows diagonal =
                Rows.of("k", graph.number("kmin"), graph.number("kmax")).with("scaled_rate", row -> row.number("k"));
        frame.add(
                diagonal,
                "k",
                "scaled_rate",
                "Eq. SI-8",
                OutbreakMethods.HITTING_ESTIMATE.look().pattern(Look.SOLID));
        Rows times = builder.run(
                "hitting-time {} --runs {} --source-degree 10,30 --lambda 0.1,0.15 --duration 1e8", network, runs);
        int n = 0;
        for (Rows rows : scaledRates(times, graph).groups(List.of("source_degree", "lambda"))) {
            String label = "$k = " + Markup.number(rows.first().number("source_degree")) + ", λ = "
                    + Markup.number(rows.first().number("lambda")) + "$";
            frame.add(rows, "k", "scaled_rate", label, Simulator.METHOD.look().nth(n++));
        }
        builder.caption("$γ = 3.5, k_{min} = 3, N$ = " + Markup.number(nodes) + "; " + runs + " runs.");
    }

    /**
     * Converts hitting times to the scaled rate that Fig. SI-2 plots. By Eq. SI-8, it should equal the target's degree.
     */
    static Rows scaledRates(Rows times, Rows.Row graph) {
        double branching = graph.number("second_moment") / graph.number("mean_degree") - 1;
        double stubs = 2 * graph.number("edges");
        return times.with("power", row -> StrictMath.log(branching) / StrictMath.log1p(1 / row.number("lambda")))
                .with(
                        "scaled_rate",
                        row -> StrictMath.pow(row.number("lambda") * row.number("time"), -row.number("power"))
                                * stubs
                                / row.number("source_degree"))
                .with(
                        "scaled_rate_se",
                        row -> row.number("scaled_rate")
                                * row.number("power")
                                * row.number("time_se")
                                / row.number("time"));
    }

    private static void figure3(FigureBuilder builder) {
        int runs = builder.size(400, 10_000);
        FigureBuilder.PanelBuilder frame = builder.panel("", Axis.of("k"), Axis.log("lifetime"));
        int n = 0;
        for (double lambda : new double[] {0.05, 0.1, 0.125, 0.15}) {
            starTheories(builder, frame, lambda, n);
            Rows simulated = builder.run(
                    "lifespan --graph star --k 10,50,100,150,200,250,300,350,400 --endemic-coverage none --lambda {}"
                            + " --runs {} --duration 1e7",
                    lambda,
                    runs);
            frame.add(
                    simulated,
                    "k",
                    "lifetime",
                    "$λ = " + Markup.number(lambda) + "$",
                    Simulator.METHOD.look().nth(n++));
        }
        builder.caption("Solid: exact. Dashed: Eq. SI-14. Markers: " + runs + " runs.");
    }

    static void starTheories(FigureBuilder builder, FigureBuilder.PanelBuilder frame, double lambda, int n) {
        for (String method : List.of("exact", "cycle")) {
            Rows rows = builder.run("lifespan --graph star --k lin:5:400:80 --method {} --lambda {}", method, lambda);
            frame.add(
                    rows,
                    "k",
                    "lifetime",
                    "[" + method + ", λ = " + lambda + "]",
                    Registry.STANDARD.glossary().look(method).nth(n));
        }
    }

    private static void figure4(FigureBuilder builder) {
        int runs = builder.size(4000, 100_000);
        for (double coverage : COVERAGES) {
            FigureBuilder.PanelBuilder frame = builder.panel(
                            coverageLabel(coverage),
                            Axis.of("lambda"),
                            Axis.of(LIFETIME).between(0, builder.size(10.5, Double.NaN)))
                    .vertical(0.2, "[1/⟨k⟩]", Look.GUIDE);
            int n = 0;
            for (int nodes : sizes(builder)) {
                Rows curve = builder.run(
                        "lifespan {} --nodes {} --endemic-coverage {} --runs {} --lambda lin:0.13:0.27:{}",
                        ERDOS_RENYI,
                        nodes,
                        coverage,
                        runs,
                        builder.size(15, 71));
                frame.add(
                        curve,
                        "lambda",
                        "lifetime",
                        sizeLabel(nodes),
                        Simulator.METHOD.look().nth(n++));
            }
        }
        peaks(builder, ERDOS_RENYI).horizontal(0.2, "[1/⟨k⟩]", Look.GUIDE);
        builder.caption("Erdős–Rényi graphs, $⟨k⟩ = 5$. Dashed: $1/⟨k⟩$. Curves: " + runs + " runs a point. "
                + peakNote(builder));
    }

    private static void figure5(FigureBuilder builder) {
        peaks(builder, SCALE_FREE);
        builder.caption(SCALE_FREE_NOTE + peakNote(builder));
    }

    /** Adds panels for the position and the height of the lifetime's peak, and returns the first. */
    private static FigureBuilder.PanelBuilder peaks(FigureBuilder builder, String network) {
        FigureBuilder.PanelBuilder position =
                builder.panel("position of the peak", Axis.log("nodes"), Axis.of("$λ_{max}$"));
        FigureBuilder.PanelBuilder height = builder.panel("height of the peak", Axis.log("nodes"), Axis.log(LIFETIME));
        String sizes = sizes(builder).stream().map(String::valueOf).collect(Collectors.joining(","));
        int n = 4;
        for (double coverage : COVERAGES) {
            Rows rows = builder.run(
                    "threshold --method lifespan {} --nodes {} --endemic-coverage {}", network, sizes, coverage);
            Look look = Simulator.METHOD.look().nth(n).pattern(n - 4);
            position.add(rows, "nodes", "lambda_c", coverageLabel(coverage), look);
            height.add(rows, "nodes", "lifetime", coverageLabel(coverage), look);
            n += 2;
        }
        return position;
    }

    private static void figure6(FigureBuilder builder) {
        int runs = builder.size(2000, 100_000);
        FigureBuilder.PanelBuilder lifetime = builder.panel("", Axis.of("lambda"), Axis.log(LIFETIME));
        Rows atNetworkPeak = new Rows(List.of());
        Rows atStarPeak = new Rows(List.of());
        int n = 0;
        for (int nodes : sizes(builder)) {
            String network = SCALE_FREE + " --nodes " + nodes;
            String star = "--graph star --k "
                    + (int) builder.run("network {}", network).first().number("kmax");
            Rows whole =
                    builder.run("lifespan {} --runs {} --lambda lin:0.02:0.28:{}", network, runs, builder.size(14, 53));
            Rows alone = builder.run("lifespan {} --runs 40000 --lambda lin:0.02:0.28:27", star);
            lifetime.add(
                            whole,
                            "lambda",
                            "lifetime",
                            sizeLabel(nodes),
                            Simulator.METHOD.look().nth(n))
                    .add(alone, "lambda", "lifetime", "[star, N = " + nodes + "]", Look.GUIDE.nth(n++));
            double starPeak =
                    builder.run("threshold --method lifespan {}", star).first().number("lambda_c");
            atNetworkPeak = atNetworkPeak.then(builder.run("threshold --method lifespan {}", network));
            if (!Double.isNaN(starPeak)) {
                atStarPeak = atStarPeak.then(builder.run("lifespan {} --runs {} --lambda {}", network, runs, starPeak));
            }
        }
        builder.panel("", Axis.log("nodes"), Axis.log("coverage of finite runs"))
                .add(atNetworkPeak, "nodes", "coverage", "at the network's peak", Simulator.METHOD.look())
                .add(atStarPeak, "nodes", "coverage", "at the star's peak", OutbreakMethods.LIFESPAN_PEAK.look());
        builder.caption(SCALE_FREE_NOTE + runs + " runs a point. Dashed: the largest hub's star alone, 40000 runs.");
    }

    private static List<Integer> sizes(FigureBuilder builder) {
        return builder.size(List.of(300, 1000, 3000), List.of(1000, 10_000, 100_000, 1_000_000));
    }

    private static String peakNote(FigureBuilder builder) {
        List<Integer> sizes = sizes(builder);
        return "Peaks: one graph of each size, up to $N$ = " + Markup.number(sizes.get(sizes.size() - 1)) + ".";
    }

    private static String sizeLabel(int nodes) {
        return "$N$ = " + Markup.number(nodes);
    }

    private static String coverageLabel(double coverage) {
        return "$C = " + Markup.number(coverage) + "$";
    }

    private Boguna() {}
}
