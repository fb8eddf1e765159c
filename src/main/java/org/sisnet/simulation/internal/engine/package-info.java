/**
 * The exact algorithms, called engines, that carry out the events of an SIS epidemic, and their data structures. The
 * description of {@code org.sisnet.simulation} defines the terms and symbols. Internal: it may change in any release.
 */
@NullMarked
package org.sisnet.simulation.internal.engine;

import org.jspecify.annotations.NullMarked;
