package org.sisnet.theory.degree;

import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.internal.SisAme;
import org.sisnet.theory.degree.internal.SisByDegree;

/**
 * The approximate master equations (AME), Eqs. A1 and A2 of St-Onge et al. (2018). Of the nodes of degree k, the
 * fraction s_kl is susceptible and has l infected neighbours, and the fraction i_kl is infected and has l infected
 * neighbours. The theory follows all these fractions.
 */
public final class Ame extends DegreeTheory {
    /** The largest degree that the master equations take. */
    public static final int MAX_DEGREE = SisByDegree.MAX_DEGREE;

    /** The largest degree in a trajectory. */
    public static final int MAX_EVOLVING_DEGREE = SisAme.MAX_EVOLVING_DEGREE;

    /** The theory for a degree distribution, whose largest degree is at most {@link #MAX_DEGREE}. */
    public Ame(DegreeDistribution degrees) {
        super(degrees, new SisAme());
    }
}
