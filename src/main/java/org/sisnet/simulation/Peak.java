package org.sisnet.simulation;

import org.sisnet.simulation.internal.peak.PeakFinder;

/**
 * A maximum of a simulated quantity, as a function of the infection rate λ.
 *
 * @param lambda the position of the maximum. Its error includes the noise of the runs and the uncertain shape of the
 *     fitted curve, but not the shift that comes from the graph's finite size
 * @param height the value of the quantity there
 */
public record Peak(Estimate lambda, Estimate height) {
    static Peak from(PeakFinder.Maximum maximum) {
        return new Peak(Estimate.from(maximum.lambda()), Estimate.from(maximum.height()));
    }
}
