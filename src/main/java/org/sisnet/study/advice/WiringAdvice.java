package org.sisnet.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.network.Graph;
import org.sisnet.network.internal.Components;
import org.sisnet.network.internal.Structure;
import org.sisnet.study.request.ModelChoice;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Question;

/**
 * Warns when a graph from a file is far from the random wiring that the degree-based theories assume. It compares three
 * measures with those of a random graph of the same degrees: the largest eigenvalue, the clustering, and the share of
 * nodes outside the largest component.
 */
public final class WiringAdvice {
    private static final Set<Question> QUESTIONS =
            Set.of(Question.THRESHOLD, Question.STATIONARY, Question.EVOLVE, Question.OUTBREAK);

    // How far each measure may lie from that of a random wiring. The cuts are conventions.
    private static final double EIGENVALUE_FACTOR = 1.3;
    private static final double CLUSTERING_EXCESS = 0.1;
    private static final double DETACHED_EXCESS = 0.05;

    /**
     * The largest component is judged only if an edge leads on to more than this many others, on average. Below that,
     * its size varies too much between random wirings.
     */
    private static final double LEAST_BRANCHING = 1.5;

    /**
     * A measure visits at most about this many edge ends, beyond the few passes over the graph that it always makes.
     */
    private static final long MAX_WORK = 50_000_000;

    private static final int LEAST_PASSES = 3;
    private static final int MOST_PASSES = 100;

    private final Graph graph;
    private final DegreeDistribution degrees;
    private final Structure structure;

    /** κ = ⟨k²⟩/⟨k⟩, the mean degree of a neighbour. On average an edge leads on to κ − 1 others. */
    private final double kappa;

    private WiringAdvice(Graph graph) {
        this.graph = graph;
        degrees = graph.degreeDistribution();
        structure = new Structure(graph);
        kappa = degrees.secondMoment() / degrees.mean();
    }

    /**
     * Whether a point needs the check. It does not if the edges are rewired, because rewiring makes the wiring random.
     */
    public static boolean concerns(Point point) {
        return point.network() == NetworkKind.GRAPH_FILE
                && QUESTIONS.contains(point.request().question())
                && point.given(Option.OMEGA) == 0;
    }

    /** The note on a point's graph, if it needs one. */
    public static Optional<String> on(Point point) {
        String note = point.shared("wiring advice", String.class, () -> {
            Graph graph = point.firstGraph();
            return graph.edges() == 0 ? "" : new WiringAdvice(graph).note();
        });
        String remedy = point.request().question() == Question.OUTBREAK
                ? "Try --method pqmf, and check with --method sim"
                : ModelChoice.isGeneral(point.request())
                        ? "The result may be far off, so check it with compare --against sim"
                        : "Try --method pqmf, or covariance for the prevalence, and check with compare --against sim";
        return note.isEmpty() ? Optional.empty() : Optional.of(note + ". " + remedy);
    }

    private String note() {
        List<String> findings = new ArrayList<>();
        eigenvalue().ifPresent(findings::add);
        clustering().ifPresent(findings::add);
        components().ifPresent(findings::add);
        return findings.isEmpty()
                ? ""
                : "degree-based theories assume random wiring, and this graph is far from it: "
                        + String.join("; ", findings);
    }

    /**
     * Checks the largest eigenvalue of the adjacency matrix. That of a random wiring is about κ. A large hub of degree
     * k raises it to k/√(k − κ + 1), which is the eigenvalue of such a hub in a tree.
     */
    private Optional<String> eigenvalue() {
        int passes = (int) Math.max(LEAST_PASSES, Math.min(MOST_PASSES, MAX_WORK / (2L * graph.edges())));
        double found = structure.largestEigenvalue(passes);
        double hub = Math.max(degrees.kmax(), 2 * (kappa - 1));
        double highest = Math.max(kappa, hub / Math.sqrt(hub - kappa + 1));
        return finding(
                found > EIGENVALUE_FACTOR * highest || found < kappa / EIGENVALUE_FACTOR,
                "its largest eigenvalue is %s %.1f, against <k^2>/<k> = %.1f",
                passes < MOST_PASSES && found > kappa ? "at least" : "about",
                found,
                kappa);
    }

    /**
     * Checks the clustering coefficient. That of a random wiring is (κ − 1)²/(N⟨k⟩) (Newman 2003, Sec. IV B). Its
     * number of triangles has a Poisson distribution, which gives the scatter that is allowed for.
     */
    private Optional<String> clustering() {
        double found = structure.clustering(MAX_WORK);
        double expected = (kappa - 1) * (kappa - 1) / (2.0 * graph.edges());
        double deviation = Math.sqrt(3 * expected / structure.wedges());
        return finding(
                found > expected + CLUSTERING_EXCESS + 3 * deviation,
                "its clustering is %.2f, against %.2f at random",
                found,
                expected);
    }

    private Optional<String> components() {
        double found = 1 - (double) new Components(graph).largestSize() / graph.nodes();
        return finding(
                kappa - 1 > LEAST_BRANCHING
                        && found > detachedAtRandom() + DETACHED_EXCESS + 1 / Math.sqrt(graph.nodes()),
                "%.0f%% of its nodes lie outside the largest component (see --largest-component)",
                100 * found);
    }

    /**
     * The share of nodes outside the giant component of a random wiring, Σ P(k) u^k. Here u = Σ k P(k) u^(k−1)/⟨k⟩ is
     * the probability that an edge does not lead into that component (Newman 2003, Sec. IV B).
     */
    private double detachedAtRandom() {
        double u = 0;
        double detached = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double next = 0;
            detached = 0;
            for (int i = 0; i < degrees.classes(); i++) {
                int k = degrees.degree(i);
                detached += degrees.probability(i) * StrictMath.pow(u, k);
                next += k == 0 ? 0 : k * degrees.probability(i) * StrictMath.pow(u, k - 1);
            }
            u = next / degrees.mean();
        }
        return detached;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static Optional<String> finding(boolean far, String text, Object... values) {
        return far ? Optional.of(String.format(Locale.ROOT, text, values)) : Optional.empty();
    }
}
