package org.sisnet.theory.degree;

import org.sisnet.theory.EpidemicThreshold;

/** An epidemic threshold. */
public interface Threshold extends EpidemicThreshold {
    /** The critical infection rate λ_c. It is infinite where no infection rate sustains an epidemic. */
    @Override
    double lambda();
}
