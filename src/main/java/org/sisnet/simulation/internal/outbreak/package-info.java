/** Simulates outbreaks from one node, and estimates the statistics of their sizes. Internal. */
@NullMarked
package org.sisnet.simulation.internal.outbreak;

import org.jspecify.annotations.NullMarked;
