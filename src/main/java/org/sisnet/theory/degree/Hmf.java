package org.sisnet.theory.degree;

import org.sisnet.network.DegreeDistribution;
import org.sisnet.theory.degree.internal.SisHmf;

/**
 * Heterogeneous mean-field theory (HMF). It takes a node's neighbours to be independent of the node, so that each is
 * infected with the probability Θ = ⟨kρ_k⟩/⟨k⟩. This is Eq. 1 of St-Onge et al. (2018) with θ_k = Θ, and its threshold
 * is ⟨k⟩/⟨k²⟩. HMF is the limit of infinitely fast rewiring, so no answer depends on the rewiring rate ω.
 */
public final class Hmf extends DegreeTheory {
    /** The theory for a degree distribution, whose largest degree is at most {@link #MAX_DEGREE}. */
    public Hmf(DegreeDistribution degrees) {
        super(degrees, new SisHmf());
    }
}
