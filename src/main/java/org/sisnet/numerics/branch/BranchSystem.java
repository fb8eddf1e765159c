package org.sisnet.numerics.branch;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sisnet.numerics.ode.OdeSystem;
import org.sisnet.numerics.ode.StiffSystem;

/**
 * Equations at one value of the parameter that branches are followed in. The defaults suit unknowns of either sign, and
 * the other methods serve equations of populations. In those, a population that is absent stays absent. The equations
 * need not be smooth there, so the Jacobian describes only the populations that are present, and an {@link Invader}
 * describes each of the others.
 */
public interface BranchSystem extends StiffSystem {
    /** Any equations, with a Jacobian from differences if they have none. Their unknowns should be of order 1. */
    static BranchSystem of(OdeSystem system) {
        return system instanceof BranchSystem ready ? ready : new PlainSystem(system);
    }

    /** An eigenvalue whose real part is smaller than this cannot be told from a neutral one. */
    double resolution();

    /** The states from which equilibria are sought. Each obeys the same conserved sums. */
    List<double[]> starts();

    /** The few values by which states are compared and ordered, such as the size of each population. */
    default double[] summary(double[] state) {
        return state.clone();
    }

    /** Whether no unknown can be negative. Unknowns are then moved by factors, so that they can cross many decades. */
    default boolean isPositive() {
        return false;
    }

    /** Gives the conserved sums of a state their proper values again, in place. */
    default void restore(double[] state) {}

    /** What removes, in place, the part of a small change of an equilibrium that no real state could make. */
    default Consumer<double[]> restriction(double[] equilibrium) {
        return _ -> {};
    }

    /**
     * A population that is absent from an equilibrium.
     *
     * @param place its place in the {@link #summary}
     * @param rate the rate at which a vanishing seed of it grows
     * @param seeded gives the equilibrium with a small seed added, in the shape that grows at this rate
     */
    record Invader(int place, double rate, Supplier<double[]> seeded) {}

    /** The absent populations that can spread. Their order depends only on which populations are present. */
    default List<Invader> invaders(double[] equilibrium) {
        return List.of();
    }

    /** The largest growth rate of a seed of any absent population, even of one that can only decay. */
    default double fastestSeed(double[] equilibrium) {
        return Double.NEGATIVE_INFINITY;
    }

    /**
     * A state without the populations that are below a size and that the others cannot give rise to; empty if it has none.
     *
     * @param everywhere whether every part of a population must be below the size, and not only its total
     */
    default Optional<double[]> withoutRare(double[] state, double size, boolean everywhere) {
        return Optional.empty();
    }
}
