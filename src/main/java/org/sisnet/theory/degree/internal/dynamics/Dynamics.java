package org.sisnet.theory.degree.internal.dynamics;

import java.util.Optional;
import java.util.function.Supplier;
import org.sisnet.numerics.Sum;
import org.sisnet.numerics.ode.StiffSystem;
import org.sisnet.theory.internal.core.Flow;
import org.sisnet.theory.internal.core.Observables;

/**
 * The differential equations of a theory. A class is the set of nodes of one degree, and c is its index. Each class of
 * positive degree has a block of equations, and the blocks feel each other only through a few averages over the
 * network. A subclass gives the start and the right-hand side. Its Jacobian is in a file of its own.
 *
 * <p>The state holds both a probability and its complement, such as ρ_k and 1 − ρ_k, so that either keeps all its
 * digits when it is small. The plain sums over classes run from the largest degree down, because that usually adds the
 * small terms first.
 */
abstract class Dynamics implements Flow, StiffSystem {
    /** A probability below this is reported as 0. */
    static final double LEAST_REPORTED = 1e-303;

    /** The integration ends once the edge prevalence Θ is below this, because the equations are about to underflow. */
    private static final double EXTINCT_EDGE_PREVALENCE = LEAST_REPORTED / 10;

    /** The least fraction of susceptible nodes at t = 0. With none at all, the closures would be 0/0. */
    private static final double LEAST_SUSCEPTIBLE = 1e-30;

    final InitialValueProblem problem;
    final double lambda;
    final double omega;
    final double rho0;
    final double susceptible0;
    final double meanDegree;
    final int classes;

    /** The degree k of each class. The array p holds its weight, which is P(k) if every degree is kept. */
    final int[] k;

    final double[] p;

    Dynamics(InitialValueProblem problem) {
        this.problem = problem;
        this.lambda = problem.setting().lambda();
        this.omega = problem.setting().omega();
        this.rho0 = problem.setting().rho0();
        this.susceptible0 = Math.max(1 - rho0, LEAST_SUSCEPTIBLE);
        this.meanDegree = problem.classes().stubs();
        this.classes = problem.classes().size();
        this.k = problem.classes().degrees();
        this.p = problem.classes().weights();
    }

    /** ρ_k of a class. */
    abstract double rho(double[] state, int c);

    /** Gives the neighbours' probabilities in one state, class by class. */
    abstract ClassView classes(double[] state);

    /** What the neighbours of each class look like in one state. */
    interface ClassView {
        /** θ_k, the probability that a neighbour of a susceptible node is infected. */
        double theta(int c);

        /** φ_k, the probability that a neighbour of an infected node is infected. */
        double phi(int c);

        /**
         * Two rows, s_kl and i_kl: the fractions of the class that are susceptible and infected with l infected
         * neighbours.
         */
        default double[][] states(int c) {
            throw new UnsupportedOperationException("only the master equations and their annealed limit have states");
        }
    }

    @Override
    public final Observables observe(double[] state) {
        return DynamicsObserver.observe(this, state);
    }

    @Override
    public final Optional<Supplier<Flow>> finer() {
        return problem.finer();
    }

    @Override
    public final boolean atRest(double[] state) {
        return p[0] * k[0] * rho(state, 0) < EXTINCT_EDGE_PREVALENCE * meanDegree
                && edgePrevalence(state) < EXTINCT_EDGE_PREVALENCE;
    }

    /** The part of the prevalence ⟨ρ_k⟩ that comes from nodes with edges. */
    final double linkedPrevalence(double[] state) {
        Sum sum = new Sum();
        for (int c = 0; c < classes; c++) {
            sum.add(p[c] * rho(state, c));
        }
        return sum.value() * StrictMath.exp(problem.classes().logScale());
    }

    /** The edge prevalence Θ = ⟨kρ_k⟩/⟨k⟩ (St-Onge et al. 2018, Eq. 3). */
    final double edgePrevalence(double[] state) {
        Sum sum = new Sum();
        for (int c = 0; c < classes; c++) {
            sum.add(p[c] * k[c] / meanDegree * rho(state, c));
        }
        return sum.value();
    }

    /**
     * φ, as the share of the infected nodes' edge ends that lead to infected nodes. It is NaN once those have
     * underflowed.
     */
    static double phiOf(double infectedPairs, double stubs) {
        return Math.abs(infectedPairs) < LEAST_REPORTED ? Double.NaN : infectedPairs / stubs;
    }
}
