package org.sisnet.theory.degree;

import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.internal.SisPhmf;

/**
 * Pair heterogeneous mean-field theory (PHMF), in its compact pairwise form. It knows that the states of neighbours are
 * correlated, but it gives susceptible nodes of every degree the same probability θ that a neighbour is infected. At
 * the rewiring rate ω its threshold is (2 + ω)/((2 + ω)⟨k²⟩/⟨k⟩ − 2). St-Onge et al. (2018, Table II) give the case ω =
 * 0.
 */
public final class Phmf extends DegreeTheory {
    /** The theory for a degree distribution, whose largest degree is at most {@link #MAX_DEGREE}. */
    public Phmf(DegreeDistribution degrees) {
        super(degrees, new SisPhmf());
    }
}
