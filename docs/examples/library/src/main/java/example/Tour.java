package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sisnet.ConvergenceException;
import org.sisnet.InputException;
import org.sisnet.files.NetworkFile;
import org.sisnet.model.ContagionModel;
import org.sisnet.model.Rate;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;
import org.sisnet.simulation.Algorithm;
import org.sisnet.simulation.Estimate;
import org.sisnet.simulation.Model;
import org.sisnet.simulation.OutbreakSampler;
import org.sisnet.simulation.QuasiStationary;
import org.sisnet.simulation.Realisation;
import org.sisnet.simulation.Schedule;
import org.sisnet.simulation.Seeding;
import org.sisnet.theory.adaptive.PairModel;
import org.sisnet.theory.degree.Rna;
import org.sisnet.theory.graph.GraphDetail;
import org.sisnet.theory.graph.Qmf;
import org.sisnet.theory.reinfection.Reinfection;
import org.sisnet.theory.reinfection.StarLifetime;

/** The snippets of docs/reference/java-api.md. */
public final class Tour {
    private Tour() {}

    public static void main(String[] args) throws IOException {
        var degrees = DegreeDistribution.powerLaw(2.75, 3, 30);
        long seed = 1;
        Graph graph = Graphs.configuration(Graphs.degreeSequence(degrees, 500, seed), seed);
        Graph triangle = Graph.of(3, 0, 1, 1, 2, 2, 0);
        System.out.println("mean degree of a triangle: " + triangle.degreeDistribution().mean());

        files();
        degreeTheories(degrees);
        graphTheories(graph);
        reinfection(degrees);
        adaptive();
        simulation(graph);
        outbreaks(graph);
        failures(degrees);
    }

    private static void files() throws IOException {
        Path file = Files.writeString(Files.createTempFile("contacts", ".csv"), "from,to,hours\nann,bo,2\nbo,cy,0.5\n");
        var options = NetworkFile.Options.DEFAULT.withWeights("hours");
        Graph contacts = NetworkFile.read(file, options).graph();
        System.out.println("strength of " + contacts.id(1) + ": " + contacts.strength(1));
        Files.delete(file);
    }

    private static void degreeTheories(DegreeDistribution degrees) {
        double lambda = 0.4;
        double omega = 1;
        var rna = new Rna(degrees);
        System.out.println("RNA threshold: " + rna.threshold(omega).lambda());
        System.out.println("RNA prevalence: " + rna.stationary(lambda, omega).rho());

        double rho0 = 0.01;
        double[] times = {1, 5, 10};
        System.out.println("RNA at t = 10: " + rna.evolve(lambda, omega, rho0, times).at(2).rho());
    }

    private static void graphTheories(Graph graph) {
        var qmf = new Qmf(graph.simplified());
        System.out.println("QMF threshold: " + qmf.threshold().lambda());
        double[] byNode = qmf.stationary(0.4, GraphDetail.BY_NODE).prevalence().nodes();
        System.out.println("QMF at node 0: " + byNode[0]);
    }

    private static void reinfection(DegreeDistribution degrees) {
        System.out.println("lifetime of a star with 50 leaves: " + Math.exp(StarLifetime.EXACT.log(50, 0.3)));
        var hubs = Reinfection.smallWorld(degrees, 500, StarLifetime.CYCLE);
        System.out.println("reinfection threshold: " + hubs.threshold());
    }

    private static void adaptive() {
        double omega = 5;
        var pairs = PairModel.of(DegreeDistribution.poisson(10, 60), omega);
        System.out.println("adaptive threshold: " + pairs.threshold());
        for (var equilibrium : pairs.equilibria(0.5)) {
            System.out.println(equilibrium.branch() + ": " + equilibrium.rho());
        }
    }

    private static void simulation(Graph graph) {
        long seed = 1;
        var model = new Model(graph, 0.4, 0, Algorithm.AUTO);
        var run = new Realisation(model, Seeding.random(0.1), seed);
        System.out.println("one run at t = 10: " + run.at(10).rho().value());

        var sampling = QuasiStationary.sample(model, Schedule.AUTO, seed, new int[0], false);
        Estimate rho = sampling.measurement().rho();
        System.out.println("simulated: " + rho.value() + " +- " + rho.error() + ", settled: " + sampling.settled());
    }

    private static void outbreaks(Graph graph) {
        var sir = ContagionModel.of("S", "I", "R")
                .with("S", "I", Rate.perNeighbour(1, 0.5))
                .with("I", "R", Rate.constant(1));
        var outbreaks = new OutbreakSampler(sir, graph, 1);
        System.out.println("nodes infected from node 0: " + outbreaks.nextSize(0));
    }

    private static void failures(DegreeDistribution degrees) {
        try {
            new Rna(degrees).stationary(-1, 0);
        } catch (InputException e) {
            System.out.println("refused: " + e.getMessage());
        } catch (ConvergenceException e) {
            System.out.println("no answer: " + e.getMessage());
        }
    }
}
