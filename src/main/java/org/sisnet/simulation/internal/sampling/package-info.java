/**
 * Records a quasi-stationary run, analyses the record, and decides how long the run lasts. The description of
 * {@code org.sisnet.simulation} defines the symbols. Internal: it may change in any release.
 *
 * <p>A <em>record</em> holds the means over equal stretches of time, called batches, since the end of the burn-in. It
 * is lengthened by doubling, which merges its batches in pairs, so its memory does not grow. A record has
 * <em>settled</em> if it passes all the tests in {@code RecordAnalysis}.
 */
@NullMarked
package org.sisnet.simulation.internal.sampling;

import org.jspecify.annotations.NullMarked;
