/**
 * Keeps epidemics from dying out, so that their quasi-stationary state can be sampled. The description of
 * {@code org.sisnet.simulation} defines the terms and symbols. Internal: it may change in any release.
 */
@NullMarked
package org.sisnet.simulation.internal.survival;

import org.jspecify.annotations.NullMarked;
