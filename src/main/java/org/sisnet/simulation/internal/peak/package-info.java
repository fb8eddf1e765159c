/**
 * Finds and fits the maxima of a noisy function of λ, for the simulated thresholds. Internal: it may change in any
 * release.
 */
@NullMarked
package org.sisnet.simulation.internal.peak;

import org.jspecify.annotations.NullMarked;
