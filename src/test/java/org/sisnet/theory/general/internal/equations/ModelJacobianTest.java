package org.sisnet.theory.general.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sisnet.theory.general.RandomModel;

class ModelJacobianTest {
    /** The solver must undo σv − Jv, where Jv comes from central differences of the rates. */
    @ParameterizedTest
    @EnumSource
    void undoesTheDifferencesOfTheRates(Neighbourhood neighbourhood) {
        for (int seed = 0; seed < 40; seed++) {
            RandomModel drawn = RandomModel.draw(seed);
            // With three or four states, the master equations of the largest degree are solved iteratively.
            int[] degrees = {0, 1, 2, drawn.start().length == 4 ? 6 : 18};
            DegreeSum sum = new DegreeSum(degrees, new double[] {0.1, 0.3, 0.4, 0.2}, true);
            var frame = new ModelEquations.Frame(neighbourhood, seed % 2 * 0.7, sum, new Stars.Catalogue());
            ModelEquations equations = new ModelEquations(frame, drawn.at(0.8), drawn.start());
            SplittableRandom random = new SplittableRandom(seed);
            double[] state = randomState(equations, random);
            double[] direction = randomState(equations, random);
            Arrays.setAll(direction, i -> direction[i] - state[i]);
            double[] ahead = ratesAlong(equations, state, direction, 1e-5);
            double[] behind = ratesAlong(equations, state, direction, -1e-5);
            double[] vector = new double[state.length];
            Arrays.setAll(vector, i -> 3 * direction[i] - (ahead[i] - behind[i]) / 2e-5);
            equations.jacobian().factor(state, state.length, 3);
            // The factors must not depend on work space that the rates overwrite.
            ratesAlong(equations, state, direction, 0.5);
            equations.jacobian().solve(vector);
            assertThat(vector).as("%s", drawn).containsExactly(direction, within(1e-7));
        }
    }

    private static double[] randomState(ModelEquations equations, SplittableRandom random) {
        double[] state = random.doubles(equations.size(), 0.2, 1).toArray();
        double[] ones = new double[state.length];
        double[] even = new double[equations.n];
        Arrays.fill(even, 1.0 / even.length);
        equations.mix(even, ones);
        new ConservedSums(equations).restore(state, ones);
        return state;
    }

    private static double[] ratesAlong(ModelEquations equations, double[] state, double[] direction, double step) {
        double[] moved = new double[state.length];
        Arrays.setAll(moved, i -> state[i] + step * direction[i]);
        double[] rates = new double[state.length];
        equations.rates(moved, rates);
        return rates;
    }
}
