package org.sisnet.theory.degree.internal.dynamics;

/**
 * What RNA and the master equations share: the rates at which a node's neighbours change state, by the epidemic or by
 * rewiring at the rate ω. They are Eqs. 3 and A2 of St-Onge et al. (2018), and Eq. 5 is the same in RNA's variables.
 *
 * <p>Ω^S and Ω^I are the mean rates at which a susceptible neighbour of a susceptible node and of an infected node is
 * infected. Θ is the probability that a new neighbour is infected. In terms of the {@link Counts},
 *
 * <pre>
 * Ω^S = λ ssi/ss        a_S = Ω^S + ωΘ       a neighbour of a susceptible node turns infected
 * Ω^I = λ lSquared/si   a_I = Ω^I + ωΘ       a neighbour of an infected node turns infected
 * Θ = ix/⟨k⟩            d = 1 + ω(1 − Θ)     an infected neighbour turns susceptible</pre>
 */
abstract class NeighbourDynamics extends Dynamics {
    /**
     * Numbers of edges and of pairs of edges, per node. Of the nodes of degree k, s_kl and i_kl are the fractions that
     * are susceptible and infected with l infected neighbours. Each sum runs over l, and is averaged over k.
     */
    static final class Counts {
        /** Σ (k − l)s_kl, the edges from a susceptible node to a susceptible one. */
        double ss;

        /** Σ l s_kl, the edges from a susceptible node to an infected one. */
        double si;

        /** Σ k i_kl, all the edges from an infected node. */
        double ix;

        /** Σ l(k − l)s_kl, the susceptible nodes' pairs of one susceptible and one infected neighbour. */
        double ssi;

        /** Σ l² s_kl. */
        double lSquared;

        void clear() {
            ss = 0;
            si = 0;
            ix = 0;
            ssi = 0;
            lSquared = 0;
        }
    }

    private final Counts counts = new Counts();

    NeighbourDynamics(InitialValueProblem problem) {
        super(problem);
    }

    /** Adds a state's sums to the counts. */
    abstract void count(double[] state, Counts counts);

    /**
     * Writes the right-hand side, at the recovery rate mu. It is linear in each of its five rates, so the Jacobian also
     * calls it to get the derivatives with respect to them.
     */
    abstract void flows(double[] state, double aS, double aI, double d, double lambda, double mu, double[] rates);

    @Override
    public final void rates(double[] state, double[] rates) {
        counts.clear();
        count(state, counts);
        flows(state, aS(counts), aI(counts), d(counts), lambda, 1, rates);
    }

    final double omegaS(Counts of) {
        return lambda * boundedRatio(of.ssi, of.ss);
    }

    final double omegaI(Counts of) {
        return lambda * boundedRatio(of.lSquared, of.si);
    }

    final double aS(Counts of) {
        return omegaS(of) + omega * of.ix / meanDegree;
    }

    final double aI(Counts of) {
        return omegaI(of) + omega * of.ix / meanDegree;
    }

    /** The rate d. Here 1 − Θ is counted from the susceptible nodes, so that it keeps its digits near Θ = 1. */
    final double d(Counts of) {
        return 1 + omega * (of.ss + of.si) / meanDegree;
    }

    /**
     * A ratio of two counts in Eq. A2. It is a mean number of infected neighbours, so it lies between 0 and k_max. The
     * bounds here matter only in a state that the integrator is trying out, or where the sums have underflowed.
     */
    private double boundedRatio(double numerator, double denominator) {
        return numerator > 0 && denominator > 0 ? Math.min(numerator / denominator, 2.0 * k[classes - 1]) : 0;
    }
}
