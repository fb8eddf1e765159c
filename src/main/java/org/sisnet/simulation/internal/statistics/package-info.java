/** Means, correlation times and standard errors of simulated time series. Internal: it may change in any release. */
@NullMarked
package org.sisnet.simulation.internal.statistics;

import org.jspecify.annotations.NullMarked;
