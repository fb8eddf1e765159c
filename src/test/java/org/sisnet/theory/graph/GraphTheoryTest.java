package org.sisnet.theory.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.theory.graph.GraphDetail.BY_NODE;
import static org.sisnet.theory.graph.GraphDetail.NONE;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.junit.jupiter.api.Test;
import org.sisnet.InputException;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;
import org.sisnet.theory.degree.DegreeClass;

class GraphTheoryTest {
    private static final Graph K4 = Graph.of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3);

    private static void close(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance * expected));
    }

    private static double rho(GraphState state) {
        return state.prevalence().rho();
    }

    @Test
    void starsAndChainsHaveTheirClosedForms() {
        for (int k : new int[] {2, 50, 100_000}) {
            GraphThreshold qmf = new Qmf(Graphs.star(k)).threshold();
            close(qmf.lambda(), 1 / Math.sqrt(k), 1e-13);
            close(qmf.ipr(), 0.25 + 0.25 / k, 1e-9);
            close(new Pqmf(Graphs.star(k)).threshold().lambda(), (1 + Math.sqrt(2 * k - 1)) / (k - 1), 1e-12);
        }
        GraphThreshold chain = new Qmf(Graphs.chain(2000)).threshold();
        close(chain.lambda(), 0.5 / Math.cos(Math.PI / 2001), 1e-13);
        close(chain.ipr(), 1.5 / 2001, 1e-7);
    }

    @Test
    void loopsTransmitNothingAndRepeatedEdgesCount() {
        assertThat(new Qmf(Graph.of(3, 1, 1)).threshold().lambda()).isInfinite();
        assertThat(new Pqmf(Graph.of(2, 0, 1)).threshold().lambda()).isInfinite();
        Graph triple = Graph.of(2, 0, 0, 0, 1, 0, 1, 0, 1);
        close(new Qmf(triple).threshold().lambda(), 1.0 / 3, 1e-14);
        close(new Pqmf(triple).threshold().lambda(), 0.5, 1e-14);
        assertThatThrownBy(() -> GraphTheory.checkSize(10, 30_000_000)).isInstanceOf(InputException.class);
    }

    @Test
    void regularGraphsHaveTheirClosedFormsAtAnyDistance() {
        for (double above : new double[] {1e-14, 1e-9, 1e-6, 0.5, 1e6}) {
            close(rho(new Qmf(K4).stationaryAbove(above, NONE)), above / (1 + above), 1e-8);
            // The odds are k(λ(k − 1) − 1)/(k − 1).
            close(rho(new Pqmf(K4).stationaryAbove(above, NONE)), 1.5 * above / (1 + 1.5 * above), 1e-8);
        }
        assertThat(rho(new Pqmf(K4).stationaryAbove(0, NONE))).isZero();
        assertThat(rho(new Pqmf(K4).stationary(0.5, NONE))).isZero();
    }

    @Test
    void eachComponentHasItsOwnThreshold() {
        Qmf theory = new Qmf(Graph.of(9, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 6, 7));
        assertThat(theory.threshold().components()).isEqualTo(2);
        close(rho(theory.stationary(0.75, NONE)), 2.0 / 9, 1e-12);
        close(rho(theory.stationary(2, NONE)), 5.5 / 9, 1e-12);
    }

    @Test
    void theFarTailOfALocalisedStateBalances() {
        int[] ends = new int[400];
        for (int node = 1; node <= 200; node++) {
            ends[2 * node - 2] = node <= 100 ? 0 : node - 1;
            ends[2 * node - 1] = node;
        }
        GraphState state = new Qmf(Graph.of(201, ends)).stationaryAbove(1e-6, BY_NODE);
        double[] rho = state.prevalence().nodes();
        assertThat(rho[200]).isBetween(1e-120, 1e-100);
        for (int node = 101; node < 200; node++) {
            close(rho[node] / (1 - rho[node]), state.lambda() * (rho[node - 1] + rho[node + 1]), 1e-9);
        }
    }

    @Test
    void thresholdsOfRandomGraphsZeroTheDenseEigenvalue() {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = Graphs.erdosRenyi(40, 1 + 0.2 * seed, seed);
            close(new Qmf(graph).threshold().lambda() * largestEigenvalue(graph, 1, 0), 1, 1e-11);
            double l = new Pqmf(graph).threshold().lambda();
            close(largestEigenvalue(graph, l * (2 + l), l * l), 2 * l + 2, 1e-11);
        }
    }

    private static double largestEigenvalue(Graph graph, double link, double degree) {
        var matrix = new Array2DRowRealMatrix(graph.nodes(), graph.nodes());
        for (int i = 0; i < graph.nodes(); i++) {
            for (int arc = graph.firstArc(i); arc < graph.firstArc(i + 1); arc++) {
                matrix.addToEntry(i, graph.head(arc), link);
                matrix.addToEntry(i, i, -degree);
            }
        }
        return new EigenDecompositionSymmetric(matrix).getEigenvalue(0);
    }

    @Test
    void trajectoriesEndAtTheStationaryState() {
        for (int seed = 0; seed < 4; seed++) {
            Graph graph = Graphs.configuration(new int[] {9, 5, 4, 3, 3, 3, 2, 2, 1, 1, 1, 0}, seed);
            GraphDetail detail = new GraphDetail(false, new int[] {3, 9});
            for (GraphTheory theory : List.of(new Qmf(graph), new Pqmf(graph))) {
                Prevalence rest = theory.stationary(3, detail).prevalence();
                double[] times = {30, 1e9};
                GraphTrajectory course = seed == 0
                        ? theory.evolveFrom(3, new int[] {0}, times, 1e-8, detail)
                        : theory.evolve(3, 1.0 / seed, times, 1e-8, detail);
                close(course.at(0).rho(), rest.rho(), 1e-7);
                close(course.at(1).rho(), rest.rho(), 1e-8);
                for (int c = 0; c < 2; c++) {
                    DegreeClass late = course.at(0).classes().get(c);
                    close(late.theta(), rest.classes().get(c).theta(), 1e-7);
                    close(late.phi(), rest.classes().get(c).phi(), 1e-7);
                }
            }
        }
    }

    @Test
    void trajectoriesHaveTheirClosedForms() {
        for (double rho0 : new double[] {0, 1e-200, 0.1, 1}) {
            double grown = rho0 * Math.exp(4);
            close(
                    new Qmf(K4)
                            .evolve(1, rho0, new double[] {2}, 1e-9, NONE)
                            .at(0)
                            .rho(),
                    grown / (1 + 1.5 * (grown - rho0)),
                    1e-9);
        }
        // One edge is exact in PQMF. From both infected at λ = 1, its chain has the rates 2 ± √2.
        double r = Math.sqrt(2);
        close(
                new Pqmf(Graphs.chain(2))
                        .evolve(1, 1, new double[] {1}, 1e-9, NONE)
                        .at(0)
                        .rho(),
                Math.exp(-2) * (Math.cosh(r) + Math.sinh(r) / r),
                1e-9);
    }
}
