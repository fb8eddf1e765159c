package org.sisnet.theory.general.internal.outbreak;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.model.internal.course.InfectionCourse;
import org.sisnet.theory.internal.LinkedClasses;

/**
 * The law of the number of nodes that one node infects in an infinite random network, for a model in which timing does
 * not matter. The node's <em>offspring</em> are those nodes.
 *
 * <p>A stub is <em>fresh</em> until it has transmitted, and becomes fresh again when it is rewired. Let f_a(j) be the mean
 * of u^offspring for a node of degree k that is in the state a, and has j fresh stubs. With the node's rates q_ab, their
 * sum q_a, its hazard h_a, and v = 1 − s + su for a susceptible share s,
 *
 * <pre>[q_a + j h_a + (k − j) ω] f_a(j) = Σ_b q_ab f_b(j) + j h_a v f_a(j − 1) + (k − j) ω f_a(j + 1)</pre>
 *
 * <p>The source starts with j = k, and any other node with j = k − 1. On a static network f does not depend on k, so one
 * pass serves every degree. At infinite ω all k stubs are always fresh.
 */
final class OffspringCounts {
    /** Every state gets a way out at this rate, so that one without any has a finite lifetime. */
    static final double LEAK = 1e-150;

    /** A mean over the degree of the source, and one over the degree of a node that was infected along an edge. */
    record Means(double ofSource, double ofOthers) {}

    /**
     * One of the linear systems that have the matrix above.
     *
     * @param lost 1 − v
     * @param atEnd the value for a node that will transmit no more
     * @param gain each transmission adds this to the value, times the previous system's solution if there is one
     */
    private record Problem(double lost, double atEnd, double gain, double @Nullable [][] previous) {}

    private final InfectionCourse course;
    private final LinkedClasses classes;
    private final double isolated;
    private final double omega;
    private final int[] order;

    /** For each state, the rate of the moves to states that never transmit. */
    private final double[] ending;

    /** Two solutions, by state and then by j. The row of a state that never transmits is empty. */
    private final double[][][] solutions;

    private final double[] carried;

    /** @param isolated the fraction of the nodes that have no edge */
    OffspringCounts(InfectionCourse course, LinkedClasses classes, double isolated, double omega) {
        this.course = course;
        this.classes = classes;
        this.isolated = isolated;
        this.omega = omega;
        order = course.order();
        ending = ExposureLaw.endingRates(course);
        int length = Double.isInfinite(omega) || classes.size() == 0 ? 1 : classes.kmax() + 1;
        solutions = new double[2][course.states()][0];
        for (int state : order) {
            solutions[0][state] = new double[length];
            solutions[1][state] = new double[length];
        }
        carried = new double[length];
    }

    /** The chance that at least one of the offspring succeeds, if each does so with the chance y. */
    Means anySucceeds(double y) {
        double lost = course.susceptibleShare() * y;
        return solve(1, (power, previous) -> new Problem(lost, 0, lost, null))[0];
    }

    /** The first coefficients of the Taylor series of the mean of u^offspring about u = 1 − y. */
    Means[] series(double y, int terms) {
        double share = course.susceptibleShare();
        return solve(
                terms,
                (power, previous) ->
                        power == 0 ? new Problem(share * y, 1, 0, null) : new Problem(share * y, 0, share, previous));
    }

    private Means[] solve(int terms, BiFunction<Integer, double[][], Problem> problems) {
        double[] ofSource = new double[terms];
        double[] ofOthers = new double[terms];
        for (int from = 0, to; from < classes.size(); from = to) {
            to = omega == 0 ? classes.size() : from + 1;
            for (int power = 0; power < terms; power++) {
                Problem problem = problems.apply(power, solutions[(power + 1) % 2]);
                double[][] x = solutions[power % 2];
                for (int state : order) {
                    solveState(state, classes.degrees()[to - 1], problem, x);
                }
                for (int c = from; c < to; c++) {
                    int k = classes.degrees()[c];
                    double others = 0;
                    for (int state = 0; state < x.length; state++) {
                        others += course.entry(state) * value(x[state], k - 1, problem);
                    }
                    ofSource[power] += classes.weights()[c] * value(x[course.source()], k, problem);
                    ofOthers[power] += classes.weights()[c] * k / classes.stubs() * others;
                }
            }
        }
        double scale = StrictMath.exp(classes.logScale());
        return IntStream.range(0, terms)
                .mapToObj(power -> new Means(
                        scale * ofSource[power]
                                + isolated * problems.apply(power, solutions[0]).atEnd(),
                        ofOthers[power]))
                .toArray(Means[]::new);
    }

    private double value(double[] row, int fresh, Problem problem) {
        return row.length == 0 ? problem.atEnd() : row[Double.isInfinite(omega) ? 0 : fresh];
    }

    /** Solves the tridiagonal system of one state. The elimination never subtracts, so small values keep their digits. */
    private void solveState(int state, int k, Problem problem, double[][] x) {
        boolean annealed = Double.isInfinite(omega);
        int last = annealed ? 0 : k;
        double[] own = x[state];
        Arrays.fill(own, 0, last + 1, (ending[state] + LEAK) * problem.atEnd());
        for (int next : order) {
            double rate = course.rate(state, next);
            for (int j = 0; j <= last && rate > 0; j++) {
                own[j] += rate * x[next][j];
            }
        }
        double leaving = course.leaving(state) + LEAK;
        double hazard = course.hazard(state);
        double[][] previous = problem.previous();
        if (annealed) {
            double gain = problem.gain() * (previous == null ? 1 : previous[state][0]);
            own[0] = (own[0] + k * hazard * gain) / (leaving + k * hazard * problem.lost());
            return;
        }
        // After the forward sweep, x(j) = own[j] + carried[j] x(j + 1), and rest is 1 − carried[j].
        double rest = 0;
        for (int j = 0; j <= k; j++) {
            double down = j * hazard;
            double kept = down * (1 - problem.lost());
            double up = (k - j) * omega;
            double out = leaving + down * problem.lost() + kept * rest;
            double inverse = 1 / (out + up);
            if (j > 0) {
                own[j] += kept * own[j - 1] + down * problem.gain() * (previous == null ? 1 : previous[state][j - 1]);
            }
            own[j] *= inverse;
            carried[j] = up * inverse;
            rest = omega == 0 ? 1 : out * inverse;
        }
        for (int j = k - 1; j >= 0 && omega > 0; j--) {
            own[j] += carried[j] * own[j + 1];
        }
    }
}
