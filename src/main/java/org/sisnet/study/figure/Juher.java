package org.sisnet.study.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.study.method.adaptive.AdaptiveMethods;
import org.sisnet.study.method.degree.DegreeMethods;
import org.sisnet.study.method.simulated.Simulator;
import org.sisnet.table.Look;
import org.sisnet.table.Markup;
import org.sisnet.table.Rows;
import org.sisnet.table.chart.Axis;
import org.sisnet.theory.adaptive.ClosureFit;

/** The figures of Juher, Ripoll and Saldaña (2013). Their β is λ, and their w is ω. */
final class Juher {
    static final List<Figure> FIGURES = List.of(
            new Figure(
                    "juher-2013-fig1",
                    "The first cases' surroundings settle in a quasi-steady state.",
                    builder -> portrait(builder, 10)),
            new Figure(
                    "juher-2013-fig2",
                    "Fast rewiring cuts the first cases off from all neighbours.",
                    builder -> portrait(builder, 5)),
            new Figure("juher-2013-fig3", "Bifurcation diagrams under slow and fast rewiring.", Juher::figure3),
            new Figure("juher-2013-fig4", "The degree of infected nodes and z during an outbreak.", Juher::figure4),
            new Figure("juher-2013-fig5", "An outbreak that evens out the degrees and dies.", Juher::figure5),
            new Figure("juher-2013-fig6", "Extinction dominated by rewiring, or by transmission.", Juher::figure6));

    /**
     * One of the paper's networks.
     *
     * @param graph the options that give the simulated graph
     * @param law the options that give its degree distribution, for the theories
     * @param mean the mean degree k̄ of the paper's continuous distribution
     * @param z the pair model's closure constant for that distribution
     */
    record Network(String name, String graph, String law, double mean, double z) {
        static Network simple(String name, String law, double mean, double z) {
            return new Network(name, law + " --simple", law, mean, z);
        }
    }

    static final Network POISSON =
            new Network("Poisson", "--graph erdos-renyi --mean 10", "--degrees poisson --mean 10 --kmax 30", 10, 1);
    static final Network EXPONENTIAL =
            Network.simple("exponential", "--degrees exponential --mean 10 --kmax 89", 10, 1.9);
    static final Network SCALE_FREE =
            Network.simple("scale-free", "--degrees powerlaw --gamma 3 --kmin 5 --kmax 354", 9.86, (21.6 - 1) / 9.86);
    private static final List<Network> NETWORKS = List.of(POISSON, EXPONENTIAL, SCALE_FREE);

    private static final int NODES = 5000;
    private static final String MASTER_EQUATIONS = "--method ame --tolerance 0.01";
    private static final String SUSCEPTIBLE = "susceptible_neighbours";
    private static final String INFECTED = "infected_neighbours";

    /** Draws the phase portrait of Eq. 7 at λ = 1 and ω = 5, where q = ⟨k²⟩/⟨k⟩ is the mean degree of a neighbour. */
    private static void portrait(FigureBuilder builder, double q) {
        double omega = 5;
        Rows.Row outbreak = builder.run("adaptive outbreak --mean {} --z {} --omega {} --lambda 1", q, 1 - 1 / q, omega)
                .first();
        double width = 0.7 * q;
        double height = 3;
        FigureBuilder.PanelBuilder frame = builder.panel(
                "$λ = 1, ω = 5, ⟨k^2⟩/⟨k⟩ = " + Markup.number(q) + "$",
                Axis.of(SUSCEPTIBLE).between(-0.02 * width, width),
                Axis.of(INFECTED).between(-0.02 * height, height));
        double[][] starts = {
            {0, 0.12}, {0, 0.35}, {0, 0.7}, {0.1, 1}, {0.35, 1}, {0.57, 1}, {1, 0.8}, {1, 0.3}, {1, 0}, {0.6, 0},
            {0.25, 0}
        };
        for (int i = 0; i < starts.length; i++) {
            // A path starts at (k̄(1 − ρ0), k̄ρ0), and then depends on k̄ and z only through q. So k̄ and ρ0 choose the
            // start, and z keeps q fixed.
            double mean = starts[i][0] * width + starts[i][1] * height;
            Rows path = builder.run(
                    "adaptive evolve --method early --mean {} --z {} --rho0 {} --omega {} --lambda 1"
                            + " --t log:0.0001:400:200",
                    mean,
                    (q - 1) / mean,
                    starts[i][1] * height / mean,
                    omega);
            frame.add(
                    path,
                    SUSCEPTIBLE,
                    INFECTED,
                    "[trajectory " + (i + 1) + "]",
                    AdaptiveMethods.PAIR.look().as(Look.Mark.ARROW));
        }
        Rows axis = Rows.of(
                SUSCEPTIBLE,
                IntStream.rangeClosed(0, 140).mapToDouble(i -> width * i / 140).toArray());
        Rows first = axis.with(INFECTED, row -> (omega - (q - 2) + row.number(SUSCEPTIBLE)) * row.number(SUSCEPTIBLE))
                .with(INFECTED, row -> row.number(INFECTED) < 0 ? Double.NaN : row.number(INFECTED));
        Rows second = axis.with(INFECTED, row -> 2 * row.number(SUSCEPTIBLE) / (1 + row.number(SUSCEPTIBLE)));
        Rows rest = Rows.of(SUSCEPTIBLE, outbreak.number("r0_star"))
                .with(INFECTED, row -> outbreak.number("k_infected") - row.number(SUSCEPTIBLE));
        frame.add(first, SUSCEPTIBLE, INFECTED, "nullcline of [SI]/[I]", Look.GUIDE.nth(1))
                .add(
                        second,
                        SUSCEPTIBLE,
                        INFECTED,
                        "nullcline of 2[II]/[I]",
                        Look.GUIDE.nth(2).pattern(Look.DASH_DOTTED))
                .add(rest, SUSCEPTIBLE, INFECTED, "stable equilibrium", Simulator.METHOD.look());
    }

    private static void figure3(FigureBuilder builder) {
        int nodes = builder.size(2000, NODES);
        int runs = builder.size(2, 5);
        int half = builder.size(40, 60);
        for (Network network : NETWORKS) {
            // The fit needs the mean degree of the graphs that are simulated, which may not be the paper's.
            double mean = builder.run("network {} --nodes {}", network.graph(), nodes)
                    .first()
                    .number("mean_degree");
            for (int omega : new int[] {1, 5}) {
                double end = omega == 1 ? 0.6 : 1;
                FigureBuilder.PanelBuilder frame = builder.panel(
                        network.name() + ", $ω = " + omega + "$",
                        Axis.of("lambda").between(0, end),
                        Axis.of("rho").between(-0.03, 1));
                // Points at which only some runs died out are dropped, because the mean of such runs is no equilibrium.
                Rows simulated = builder.run(
                                "adaptive stationary --method sim {} --nodes {} --runs {} --rho0 0.1 --burn-in {}"
                                        + " --duration {} --omega {} --lambda {}",
                                network.graph(),
                                nodes,
                                runs,
                                half,
                                half,
                                omega,
                                omega == 1 ? "lin:0.08:0.56:13" : "lin:0.3:0.96:12")
                        .where(row -> row.number("extinct_fraction") % 1 == 0);
                Rows endemic = simulated.where("extinct_fraction", 0);
                double z = ClosureFit.of(mean, omega, endemic.numbers("lambda"), endemic.numbers("rho"))
                        .get(0)
                        .z();
                equilibria(
                        builder,
                        frame,
                        network.mean(),
                        network.z(),
                        omega,
                        end,
                        "initial",
                        AdaptiveMethods.PAIR.look());
                equilibria(
                        builder,
                        frame,
                        mean,
                        z,
                        omega,
                        end,
                        "fitted",
                        AdaptiveMethods.PAIR.look().nth(2));
                if (network.equals(POISSON)) {
                    Rows master = builder.run(
                            "adaptive stationary {} {} --rho0 0.1 --omega {} --lambda {}",
                            MASTER_EQUATIONS,
                            network.law(),
                            omega,
                            omega == 1 ? "log:0.22:0.6:9" : "log:0.5:1:7");
                    // The master equations are drawn as markers, because their usual dashes would mean an unstable
                    // branch here.
                    frame.add(
                            master,
                            "lambda",
                            "rho",
                            "AME",
                            Look.points(DegreeMethods.AME.look().rgb(), Look.TRIANGLE));
                }
                frame.add(simulated, "lambda", "rho", "simulation", Simulator.METHOD.look());
            }
        }
        builder.caption("Dashed: unstable branches. Simulations: " + runs + " networks of $N = " + nodes
                + "$, from $ρ_0 = 0.1$, averaged over $t$ = " + half + " to " + 2 * half + ".");
    }

    /** The pair model's branches for λ up to {@code end}, joined at their bifurcations. */
    static void equilibria(
            FigureBuilder builder,
            FigureBuilder.PanelBuilder frame,
            double mean,
            double z,
            int omega,
            double end,
            String kind,
            Look look) {
        Rows states = builder.run(
                "adaptive stationary --mean {} --z {} --omega {} --lambda lin:0.002:{}:300", mean, z, omega, end);
        Rows points = builder.run("adaptive bifurcations --mean {} --z {} --omega {}", mean, z, omega);
        Rows threshold = points.where("kind", "transcritical");
        Rows fold = points.where("kind", "fold");
        Rows foot = fold.list().isEmpty() ? threshold : fold;
        Rows healthy = states.where("branch", "disease-free").where("stable", "true");
        String label = kind + " $z = " + Markup.number(Math.round(100 * z) / 100.0) + "$";
        frame.add(foot.then(states.where("branch", "upper")), "lambda", "rho", label, look)
                .add(healthy.then(threshold), "lambda", "rho", "[" + kind + " z, disease-free]", look);
        if (!fold.list().isEmpty()) {
            Rows lower = fold.then(states.where("branch", "lower")).then(threshold);
            frame.add(lower, "lambda", "rho", "[" + kind + " z, unstable]", look.pattern(Look.DASHED));
        }
    }

    private static void figure4(FigureBuilder builder) {
        int runs = builder.size(50, 150);
        String rates = "--lambda 0.3 --omega 1";
        for (Network network : NETWORKS) {
            Rows simulated = builder.run(
                    "adaptive evolve --method sim {} --nodes {} --runs {} {} --t"
                            + " 0,0.2,0.4,0.6,0.8,1,1.25,1.5,1.75,2,2.5,3,3.5,4,4.5,5,6,7,8,9,10",
                    network.graph(),
                    NODES,
                    runs,
                    rates);
            double early = builder.run("adaptive outbreak {} {}", network.law(), rates)
                    .first()
                    .number("k_infected");
            FigureBuilder.PanelBuilder degree = builder.panel(network.name(), Axis.of("t"), Axis.of("k_infected"))
                    .horizontal(early, "$⟨k⟩_{I}^*$", Look.GUIDE);
            FigureBuilder.PanelBuilder closure = builder.panel(network.name(), Axis.of("t"), Axis.of("z"));
            // The master equations would take minutes on the scale-free law.
            if (!network.equals(SCALE_FREE)) {
                Rows master = builder.run(
                        "adaptive evolve {} {} {} --t lin:0:10:101", MASTER_EQUATIONS, network.law(), rates);
                degree.add(master, "t", "k_infected", "AME", DegreeMethods.AME.look());
                closure.add(master, "t", "z", "AME", DegreeMethods.AME.look());
            }
            degree.add(simulated, "t", "k_infected", "simulation", Simulator.METHOD.look());
            closure.add(simulated, "t", "z", "simulation", Simulator.METHOD.look());
        }
        builder.caption("$λ = 0.3, ω = 1, ρ_0 = 0.01$. Simulations: " + runs + " networks of $N = " + NODES + "$.");
    }

    private static void figure5(FigureBuilder builder) {
        String course = "--lambda 0.3 --omega 3 --t lin:0:60:241";
        Rows runs = fourRuns(builder, EXPONENTIAL, course).with("infected", row -> NODES * row.number("rho"));
        Rows master = builder.run("adaptive evolve {} {} {}", MASTER_EQUATIONS, EXPONENTIAL.law(), course)
                .with("infected", row -> NODES * row.number("rho"));
        for (String column : List.of("k_infected", "infected", "z")) {
            FigureBuilder.PanelBuilder frame =
                    builder.panel("", Axis.of("t"), Axis.of(column.equals("infected") ? "[I]" : column));
            trajectories(frame, runs, column).add(master, "t", column, "AME", DegreeMethods.AME.look());
        }
        builder.caption(
                "$λ = 0.3, ω = 3, ρ_0 = 0.01$. One run on each of 4 exponential networks of $N = " + NODES + "$.");
    }

    private static void figure6(FigureBuilder builder) {
        for (int omega : new int[] {5, 3}) {
            String course = "--lambda 0.3 --omega " + omega + " --t lin:0:8:161";
            FigureBuilder.PanelBuilder frame = builder.panel(
                    (omega == 5 ? "rewiring" : "transmission") + " dominates, $ω = " + omega + "$",
                    Axis.of("t"),
                    Axis.of("k_infected").between(-0.3, 11));
            Rows early = builder.run("adaptive evolve --method early --mean 10 --z 1 {}", course);
            Rows master = builder.run("adaptive evolve {} {} {}", MASTER_EQUATIONS, POISSON.law(), course);
            trajectories(frame, fourRuns(builder, POISSON, course), "k_infected")
                    .add(master, "t", "k_infected", "AME", DegreeMethods.AME.look())
                    .add(early, "t", "k_infected", "early dynamics", AdaptiveMethods.EARLY.look());
            double limit = builder.run("adaptive outbreak --mean 10 --z 1 --lambda 0.3 --omega {}", omega)
                    .first()
                    .number("k_infected");
            if (limit > 0) {
                frame.horizontal(limit, "$⟨k⟩_{I}^*$", Look.GUIDE);
            }
        }
        builder.caption("$λ = 0.3, ρ_0 = 0.01$. One run on each of 4 Poisson networks of $N = " + NODES + "$.");
    }

    private static Rows fourRuns(FigureBuilder builder, Network network, String course) {
        return builder.run(
                "adaptive evolve --method sim {} --nodes {} --runs 1 --seed 1,2,3,4 {}",
                network.graph(),
                NODES,
                course);
    }

    private static FigureBuilder.PanelBuilder trajectories(FigureBuilder.PanelBuilder frame, Rows runs, String column) {
        int[] colours = {0, 5, 6, 3};
        List<Rows> each = runs.groups(List.of("seed"));
        for (int i = 0; i < each.size(); i++) {
            frame.add(
                    each.get(i),
                    "t",
                    column,
                    "run " + (i + 1),
                    Simulator.METHOD.look().as(Look.Mark.LINE).nth(colours[i]));
        }
        return frame;
    }

    private Juher() {}
}
