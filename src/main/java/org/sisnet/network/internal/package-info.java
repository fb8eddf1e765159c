/**
 * Components, subgraphs and measures of a graph, which the theories and the simulator share. Internal: it may change in
 * any release.
 */
@NullMarked
package org.sisnet.network.internal;

import org.jspecify.annotations.NullMarked;
