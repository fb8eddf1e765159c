package org.sisnet.simulation;

import java.util.Arrays;
import org.sisnet.ConvergenceException;
import org.sisnet.network.Graph;
import org.sisnet.simulation.internal.peak.PeakFinder;
import org.sisnet.simulation.internal.peak.WeightScale;

/**
 * Finds the simulated threshold, which is the λ at which the quasi-stationary susceptibility χ peaks (St-Onge et al.
 * 2018, Eq. 24). If the hubs sustain an epidemic before the rest of the network does, χ has two peaks. The threshold is
 * then the one at lower λ, as in Secs. IV D and VI of that paper.
 */
public final class SusceptibilityPeak {
    /**
     * The scan expects no new peak above this λ. Even an infinite chain, the sparsest connected graph, is endemic above
     * λ = 1.65.
     */
    private static final double LAST_PEAK_START = 3;

    /** The scan ends at this λ even if χ has not yet fallen. */
    private static final double LAST_LAMBDA = 20;

    /**
     * The scan starts where λ times {@link #fastestGrowth} equals this. An epidemic can grow only where that product
     * exceeds 1, so the start is well below any threshold.
     */
    private static final double FIRST_GROWTH = 0.4;

    // The limit on the work of one run, in estimated nanoseconds. It grows with the graph, and with ω up to
    // COSTLIEST_OMEGA.
    private static final double BASE_WORK = 2e8;
    private static final double WORK_PER_NODE_OR_STUB = 1500;
    private static final double COSTLIEST_OMEGA = 10;

    /** The scan expects no new peak at higher λ once this fraction of the nodes that have edges is infected. */
    private static final double HIGH_PREVALENCE = 0.5;

    /**
     * The relative error of χ at which one run stops, and the fraction of the full limit on the work that it may use.
     */
    private record Effort(double precision, double share) {
        static Effort of(PeakFinder.Stage stage) {
            return switch (stage) {
                case SCAN -> new Effort(0.03, 0.25);
                case ZOOM -> new Effort(0.03, 0.4);
                case FIT -> new Effort(0.005, 1);
            };
        }
    }

    private SusceptibilityPeak() {}

    /**
     * Finds the peaks of χ. The range of λ to search is chosen from the graph alone, without any theory.
     *
     * @param schedule the length of the run at each λ
     * @throws ConvergenceException if χ has no significant peak
     */
    public static Peaks find(Graph graph, double omega, Algorithm algorithm, Schedule schedule, long seed) {
        if (graph.edges() == 0) {
            throw new ConvergenceException("chi has no peak: the graph has no edges");
        }
        double lightWeight = WeightScale.lightWeight(graph);
        double highRho = HIGH_PREVALENCE * linkedNodes(graph) / graph.nodes();
        // Near the threshold most events are swaps, so a run with fast rewiring is allowed more work.
        double rewiring = Double.isFinite(omega) ? Math.min(Math.max(omega, 1), COSTLIEST_OMEGA) : 1;
        double fullWork = BASE_WORK + WORK_PER_NODE_OR_STUB * (graph.nodes() + 2 * rewiring * graph.edges());
        PeakFinder.NoisyFunction chi = (lambda, stage, stream) -> {
            Effort effort = Effort.of(stage);
            Model model = new Model(graph, lambda, omega, algorithm);
            Sampling run = QuasiStationary.sample(model, schedule, stream, effort.precision, effort.share * fullWork);
            boolean pastAllPeakStarts = lambda > LAST_PEAK_START / lightWeight
                    || run.measurement().rho().value() > highRho;
            return new PeakFinder.Evaluation(run.chi().toAverage(), run.settled(), pastAllPeakStarts);
        };
        return Peaks.from(
                PeakFinder.find("chi", chi, FIRST_GROWTH / fastestGrowth(graph), LAST_LAMBDA / lightWeight, seed));
    }

    private static int linkedNodes(Graph graph) {
        int linked = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            linked += graph.degree(node) > 0 ? 1 : 0;
        }
        return linked;
    }

    /**
     * An upper bound on the rate at which the infected nodes multiply, divided by λ. On an annealed network that rate
     * is ⟨k²⟩/⟨k⟩. On a static one it is at most the largest eigenvalue of the adjacency matrix. The square of that
     * eigenvalue is at most the largest number of two-step walks from any one node, where a walk counts with the
     * product of its weights. The larger of the two bounds is returned.
     */
    private static double fastestGrowth(Graph graph) {
        double[] strengths = new double[graph.nodes()];
        Arrays.setAll(strengths, graph::strength);
        double mostWalks = 0;
        double allWalks = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            double walks = 0;
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                walks += graph.weight(arc) * strengths[graph.head(arc)];
            }
            mostWalks = Math.max(mostWalks, walks);
            allWalks += walks;
        }
        return Math.max(
                Math.sqrt(mostWalks), allWalks / Arrays.stream(strengths).sum());
    }
}
