/**
 * Lets a caller follow the progress of a simulation, and stop one that is too long. Internal: it may change in any
 * release.
 */
@NullMarked
package org.sisnet.simulation.internal;

import org.jspecify.annotations.NullMarked;
