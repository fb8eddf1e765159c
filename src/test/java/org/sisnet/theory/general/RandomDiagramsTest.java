package org.sisnet.theory.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sisnet.InputException;
import org.sisnet.theory.general.PlainEquations.Closure;

/** Holds the diagrams of random models and laws to long integrations of the plain equations. */
class RandomDiagramsTest {
    private static final double[] LAMBDAS = {0.07, 0.31, 0.83, 2.3};

    /** A longer search takes {@code -Dmodels.from=N -Dmodels.to=M}. */
    static LongStream seeds() {
        return LongStream.range(Long.getLong("models.from", 0), Long.getLong("models.to", 15));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyStateThatIsReachedIsAStableEquilibrium(long seed) {
        RandomModel drawn = RandomModel.draw(seed);
        Closure closure = List.of(Closure.values()).get((int) (seed % 3));
        ModelTheory theory = switch (closure) {
            case HMF -> ModelTheory.hmf(drawn.law());
            case RNA -> ModelTheory.rna(drawn.law());
            case AME -> ModelTheory.ame(drawn.law());
        };
        BifurcationDiagram diagram;
        try {
            diagram = theory.diagram(drawn::at, drawn.omega(), 0.01, 10);
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("not isolated");
            return;
        }
        List<ModelBifurcation> bifurcations = diagram.bifurcations();
        List<Boolean> before = List.of();
        for (int i = 0; i < LAMBDAS.length; i++) {
            double lambda = LAMBDAS[i];
            List<ModelEquilibrium> found = diagram.equilibria(lambda);
            double[][] late = new PlainEquations(closure, drawn.law(), drawn.at(lambda), drawn.omega())
                    .fractions(drawn.start(), 1e-16, 100, 200);
            if (distance(late[0], late[1]) < 1e-7) {
                assertThat(found)
                        .as("%s at lambda %s", drawn, lambda)
                        .anyMatch(one -> one.growthRate() < 0 && distance(fractions(one), late[1]) < 1e-7);
            }
            List<Boolean> stable =
                    found.stream().map(one -> one.growthRate() < 0).toList();
            double earlier = i == 0 ? 0 : LAMBDAS[i - 1];
            if (i > 0
                    && bifurcations.stream().noneMatch(one -> earlier < one.parameter() && one.parameter() < lambda)) {
                assertThat(stable).as("%s at lambda %s", drawn, lambda).isEqualTo(before);
            }
            before = stable;
        }
    }

    private static double[] fractions(ModelEquilibrium equilibrium) {
        return equilibrium.state().fractions().stream().mapToDouble(x -> x).toArray();
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }
}
