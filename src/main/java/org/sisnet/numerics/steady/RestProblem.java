package org.sisnet.numerics.steady;

import java.util.Arrays;
import java.util.List;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.StiffSystem;

/** A system whose {@link RestingState} is sought. Only {@link #equations} is needed; the rest may refine the search. */
@FunctionalInterface
public interface RestProblem {
    /** By default, an unknown has died out once it is below this share of the start's smallest. */
    double DIED_OUT = 1e-9;

    /** Any system. If it has no Jacobian, differences of its rates stand in for one. */
    static RestProblem of(OdeSystem system) {
        StiffSystem equations = new WithJacobian(system);
        return () -> equations;
    }

    /** The equations that Newton's method solves. The magnitude of an unknown must be positive even where it is 0. */
    StiffSystem equations();

    /** The equations that are integrated. They may hold the same state in another form. */
    default StiffSystem path() {
        return equations();
    }

    /** A state of the {@link #path}, as a new state of the {@link #equations}. */
    default double[] plain(double[] onPath) {
        return onPath.clone();
    }

    /** The values by which two states are compared. */
    default double[] summary(double[] state) {
        return state.clone();
    }

    /**
     * The guesses from which Newton's method is tried, when the path is at a state. An unknown that decays to 0 never comes
     * relatively close to it, so the first guess has all that has nearly died out set to 0.
     */
    default List<double[]> guesses(double[] state) {
        double[] start = new double[state.length];
        equations().start(start);
        double least = DIED_OUT
                * Arrays.stream(start).map(Math::abs).filter(x -> x > 0).min().orElse(0);
        double[] cleared =
                Arrays.stream(state).map(x -> Math.abs(x) < least ? 0 : x).toArray();
        return Arrays.equals(cleared, state) ? List.of(state) : List.of(cleared, state);
    }

    /** Whether the test of a rest point's stability disturbs an unknown that has this value and magnitude there. */
    default boolean isDisturbed(double value, double magnitude) {
        return true;
    }

    /** Whether the path will leave a rest point through the unknowns that are not {@linkplain #isDisturbed disturbed}. */
    default boolean revives(double[] rest) {
        return false;
    }
}
