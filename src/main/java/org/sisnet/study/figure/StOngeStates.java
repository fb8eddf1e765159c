package org.sisnet.study.figure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.table.Look;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;

/** Stationary states by degree: St-Onge et al. (2018), Figs. 2, 10 and 11, and St-Onge et al. (2017), Fig. 1. */
final class StOngeStates {
    static final List<Figure> FIGURES = Stream.concat(
                    Stream.of(
                            new Figure(
                                    "st-onge-2017-fig1",
                                    "The neighbourhood of each degree in collective and in hub activation.",
                                    StOngeStates::letterFigure1),
                            new Figure(
                                    "st-onge-2018-fig2",
                                    "Prevalence and neighbourhood by degree near the threshold, with simulations.",
                                    StOngeStates::figure2),
                            new Figure(
                                    "st-onge-2018-fig10",
                                    "Rewiring makes the neighbourhoods of all degrees alike.",
                                    StOngeStates::figure10),
                            new Figure(
                                    "st-onge-2018-fig11",
                                    "The successive activation of the degree classes.",
                                    StOngeStates::figure11)),
                    StOngeExponents.FIGURES.stream())
            .toList();

    /**
     * The distance above the threshold, λ/λ_c − 1 with RNA's λ_c, that is used where the papers say "near the absorbing
     * phase".
     */
    private static final double ABOVE = 0.1;

    private static final int QUICK_NODES = 100_000;
    private static final int QUICK_RUNS = 8;

    /**
     * The durations of the simulations. Where a few hubs carry the activity, averages converge slowly but events are
     * few, so the run is longer.
     */
    private static final int COLLECTIVE_DURATION = 10_000;

    private static final int HUB_DURATION = 100_000;

    /**
     * A stationary state just above the threshold, by degree.
     *
     * @param paper RNA at the paper's network size
     * @param scaledDown RNA at the simulated size; empty if both sizes have the same k_max
     * @param simulated the simulation
     */
    private record NearThreshold(Rows paper, Rows scaledDown, Rows simulated) {
        static NearThreshold of(FigureBuilder builder, String law, int papersNodes, int papersRuns, int duration) {
            int nodes = builder.size(QUICK_NODES, papersNodes);
            String network = "stationary --degrees powerlaw {} --kmin 3 --by-degree ";
            // A theory takes N only to set k_max.
            String theory = network + "--above {}" + (law.contains("--kmax") ? "" : " --nodes {}");
            Rows paper = builder.run(theory, law, ABOVE, papersNodes);
            Rows small = builder.run(theory, law, ABOVE, nodes);
            Rows simulated = builder.run(
                    network + "--nodes {} --lambda {} --method sim --runs {} --burn-in {} --duration {}",
                    law,
                    nodes,
                    small.first().number("lambda"),
                    builder.size(QUICK_RUNS, papersRuns),
                    duration / 10,
                    duration);
            boolean same = small.first().number("kmax") == paper.first().number("kmax");
            return new NearThreshold(paper, same ? new Rows(List.of()) : small, thinned(simulated));
        }
    }

    /** Keeps only the first degree in each tenth of a decade, so that markers do not hide each other. */
    private static Rows thinned(Rows rows) {
        Set<Long> seen = new HashSet<>();
        return rows.where(
                row -> row.number("theta_k") > 0 && seen.add(Math.round(10 * StrictMath.log10(row.number("k")))));
    }

    /** Adds a column that holds another one divided by its value in the first row. */
    static Rows overFirst(Rows rows, String column, String name) {
        return rows.scaled(name, column, rows.first().number(column));
    }

    /** A number of nodes in markup, as a power of ten if it is one. */
    static String power(int nodes) {
        String digits = Integer.toString(nodes);
        return digits.matches("10+") ? "10^" + (digits.length() - 1) : digits;
    }

    private static String label(Rows rows) {
        return "RNA, $k_{max} = " + (int) rows.first().number("kmax") + "$";
    }

    private static void letterFigure1(FigureBuilder builder) {
        overPrevalence(
                builder,
                "$γ = 2.5, k_{cut} = 100$",
                NearThreshold.of(builder, "--gamma 2.5 --cutoff 100 --kmax 300", 1_000_000, 100, COLLECTIVE_DURATION));
        overPrevalence(builder, "$γ = 3.5$", NearThreshold.of(builder, "--gamma 3.5", 10_000_000, 5000, HUB_DURATION));
        sizes(builder, "100 networks of $10^6$ nodes in (a), 5000 of $10^7$ in (b)");
    }

    private static void sizes(FigureBuilder builder, String papers) {
        String quick =
                QUICK_RUNS + " networks of $" + power(QUICK_NODES) + "$ nodes; dashed, RNA at its $k_{max}$. Paper: ";
        builder.caption("Simulations: " + builder.size(quick, "") + papers + ".");
    }

    private static void overPrevalence(FigureBuilder builder, String title, NearThreshold states) {
        String y = "theta_k_over_rho";
        Rows paper = states.paper();
        Rows small = states.scaledDown();
        Rows simulated = states.simulated();
        FigureBuilder.PanelBuilder frame = builder.panel(title, Axis.log("k"), Axis.log("$θ_k/ρ$"));
        frame.add(
                paper.scaled(y, "theta_k", paper.first().number("rho")),
                "k",
                y,
                label(paper),
                DegreeMethods.RNA.look());
        if (!small.list().isEmpty()) {
            frame.add(
                    small.scaled(y, "theta_k", small.first().number("rho")),
                    "k",
                    y,
                    label(small),
                    DegreeMethods.RNA.look().pattern(Look.DASHED));
        }
        frame.add(
                simulated.scaled(y, "theta_k", simulated.first().number("rho")),
                "k",
                y,
                "simulation",
                Simulator.METHOD.look());
    }

    private static void figure2(FigureBuilder builder) {
        List<Double> gammas = List.of(2.25, 3.1);
        List<NearThreshold> states = gammas.stream()
                .map(gamma -> NearThreshold.of(
                        builder, "--gamma " + gamma, 1_000_000, 100, gamma < 2.5 ? COLLECTIVE_DURATION : HUB_DURATION))
                .toList();
        for (String column : List.of("rho_k", "theta_k")) {
            String y = column + "_over_kmin";
            FigureBuilder.PanelBuilder frame =
                    builder.panel("", Axis.log("k"), Axis.log(column.equals("rho_k") ? "$ρ_k/ρ_3$" : "$θ_k/θ_3$"));
            for (int i = 0; i < gammas.size(); i++) {
                NearThreshold state = states.get(i);
                String gamma = "$γ = " + gammas.get(i) + "$";
                Look line = DegreeMethods.RNA.look().nth(i);
                frame.add(overFirst(state.paper(), column, y), "k", y, gamma + ", RNA", line);
                if (!state.scaledDown().list().isEmpty()) {
                    frame.add(
                            overFirst(state.scaledDown(), column, y),
                            "k",
                            y,
                            "[" + gamma + ", " + label(state.scaledDown()) + "]",
                            line.pattern(Look.DASHED));
                }
                frame.add(
                        overFirst(state.simulated(), column, y),
                        "k",
                        y,
                        gamma + ", simulation",
                        Simulator.METHOD.look().nth(i));
            }
        }
        sizes(builder, "100 networks of $10^6$ nodes");
    }

    private static void figure10(FigureBuilder builder) {
        FigureBuilder.PanelBuilder frame =
                builder.panel("$γ = 3.1, k_{max} = 1000$", Axis.log("k"), Axis.log("$θ_k/θ_3$"));
        List<String> rates = List.of("0", "0.5", "1", "2", "10");
        for (String omega : rates) {
            Rows rows = builder.run(
                    "stationary --degrees powerlaw --gamma 3.1 --kmin 3 --kmax 1000 --omega {} --above {} --by-degree",
                    omega,
                    ABOVE);
            frame.add(
                    overFirst(rows, "theta_k", "theta_k_over_kmin"),
                    "k",
                    "theta_k_over_kmin",
                    "$ω = " + omega + "$",
                    DegreeMethods.RNA.look().nth(rates.indexOf(omega)));
        }
    }

    private static void figure11(FigureBuilder builder) {
        List<Rows> degrees = builder.run(
                        "stationary --degrees powerlaw --gamma 3.1 --kmin 3 --kmax 10000 --lambda log:0.012:0.06:301 --by-degree 1000,2000,4000,8000")
                .groups(List.of("k"));
        for (String column : List.of("rho_k", "zeta_k")) {
            FigureBuilder.PanelBuilder frame =
                    builder.panel("$γ = 3.1, k_{max} = 10^4$", Axis.of("lambda"), Axis.of(column));
            for (int i = 0; i < degrees.size(); i++) {
                Rows.Row first = degrees.get(i).first();
                frame.add(
                                degrees.get(i),
                                "lambda",
                                column,
                                "$k = " + (int) first.number("k") + "$",
                                DegreeMethods.RNA.look().nth(i))
                        .vertical(first.number("lambda_activation"), "", Look.GUIDE.nth(i));
            }
        }
        builder.caption("Dashed: the $λ$ at which $κ̃ = k$.");
    }

    private StOngeStates() {}
}
