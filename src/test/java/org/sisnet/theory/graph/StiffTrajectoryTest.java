package org.sisnet.theory.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sisnet.theory.graph.GraphDetail.BY_NODE;
import static org.sisnet.theory.graph.GraphDetail.NONE;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sisnet.network.Graph;
import org.sisnet.network.Graphs;
import org.sisnet.theory.joint.JointDegrees;
import org.sisnet.theory.joint.JointState;
import org.sisnet.theory.joint.JointTheory;

class StiffTrajectoryTest {
    private static final double TOLERANCE = 1e-6;

    /** At this tolerance the explicit integrator runs. */
    private static final double EXPLICIT = 5e-11;

    private static void agree(GraphTrajectory actual, GraphTrajectory expected, int times) {
        for (int t = 0; t < times; t++) {
            double[] nodes = actual.at(t).nodes();
            double[] wanted = expected.at(t).nodes();
            for (int i = 0; i < nodes.length; i++) {
                assertThat(nodes[i]).isCloseTo(wanted[i], within(TOLERANCE * wanted[i]));
            }
        }
    }

    @Test
    void qmfOnARegularGraphIsLogistic() {
        Qmf triangle = new Qmf(Graph.of(3, 0, 1, 1, 2, 2, 0));
        double[] times = {1e-4, 3e-3, 0.02, 1, 1e9};
        for (double rho0 : new double[] {1e-12, 0.1, 1}) {
            GraphTrajectory trajectory = triangle.evolve(1000, rho0, times, TOLERANCE, NONE);
            double rest = 1 - 1.0 / 2000;
            for (int t = 0; t < times.length; t++) {
                double exact = rest / (1 + (rest / rho0 - 1) * StrictMath.exp(-1999 * times[t]));
                assertThat(trajectory.at(t).rho()).isCloseTo(exact, within(TOLERANCE * exact));
            }
        }
    }

    @Test
    void everyNodeAgreesWithTheExplicitIntegrator() {
        int[] degrees = new int[40];
        Arrays.setAll(degrees, i -> i < 2 ? 30 : 2);
        Graph graph = Graphs.configuration(degrees, 1);
        double[] times = {0.1, 3};
        int[] first = {7};
        for (GraphTheory theory : List.of(new Qmf(graph), new Pqmf(graph), new PairMemory(graph, 2))) {
            agree(
                    theory.evolve(2, 0.1, times, TOLERANCE, BY_NODE),
                    theory.evolve(2, 0.1, times, EXPLICIT, BY_NODE),
                    times.length);
        }
        agree(
                new Pqmf(graph).evolveFrom(2, first, times, TOLERANCE, BY_NODE),
                new Pqmf(graph).evolveFrom(2, first, times, EXPLICIT, BY_NODE),
                times.length);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TOLERANCE * expected));
    }

    /** On a star the pair theory of joint degrees is PQMF, but it has its own equations and the explicit integrator. */
    @Test
    void aHubAndItsLeavesMeetTheToleranceAlthoughTheAveragesSetTheSteps() {
        Graph star = Graphs.star(300);
        double[] times = {0.003, 0.05, 0.4, 2, 9};
        var detail = new GraphDetail(true, new int[] {1, 300});
        for (double rho0 : new double[] {1e-9, 0.1}) {
            GraphTrajectory course = new Pqmf(star).evolve(0.5, rho0, times, TOLERANCE, detail);
            var reference = JointTheory.pair(JointDegrees.of(star)).evolve(0.5, rho0, times, 1e-10);
            for (int t = 0; t < times.length; t++) {
                Prevalence actual = course.at(t);
                JointState expected = reference.at(t);
                assertClose(actual.rho(), expected.rho());
                assertClose(actual.edgePrevalence(), expected.edgePrevalence());
                assertClose(actual.nodes()[0], expected.classes().get(1).rho());
                for (int place = 0; place < 2; place++) {
                    assertClose(
                            actual.classes().get(place).rho(),
                            expected.classes().get(place).rho());
                    assertClose(
                            actual.classes().get(place).theta(),
                            expected.classes().get(place).theta());
                    assertClose(
                            actual.classes().get(place).phi(),
                            expected.classes().get(place).phi());
                }
            }
        }
    }

    @Test
    void theAveragesDoNotDependOnWhetherTheNodesAreAskedFor() {
        Pqmf theory = new Pqmf(Graphs.star(100));
        double[] time = {0.7};
        assertThat(theory.evolve(1, 0.1, time, TOLERANCE, NONE).at(0).rho())
                .isEqualTo(theory.evolve(1, 0.1, time, TOLERANCE, BY_NODE).at(0).rho());
    }

    /** PQMF reorders the edges of a large graph. Each must keep its ends and its weight. */
    @Test
    void trianglesScatteredOverALargeGraphEvolveAsTheyDoSideBySide() {
        int[] ends = {0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3};
        double[] weights = {1, 2, 3, 0.5, 4, 1.5};
        int[] scattered = {19_999, 5, 9000, 1, 17_000, 8191};
        Graph large = Graph.weighted(
                20_000, Arrays.stream(ends).map(i -> scattered[i]).toArray(), weights);
        double[] time = {0.2};
        double[] actual =
                new Pqmf(large).evolve(1, 0.1, time, TOLERANCE, BY_NODE).at(0).nodes();
        double[] expected = new Pqmf(Graph.weighted(6, ends, weights))
                .evolve(1, 0.1, time, 1e-9, BY_NODE)
                .at(0)
                .nodes();
        for (int i = 0; i < expected.length; i++) {
            assertClose(actual[scattered[i]], expected[i]);
        }
    }
}
