/**
 * Degree distributions, graphs, and generators of graphs. Supported API.
 *
 * <p>The degree k of a node is its number of edge ends, which are also called <em>stubs</em>. P(k) is the fraction of
 * nodes that have degree k. A graph is <em>simple</em> if it has no loop (an edge from a node to itself) and no
 * repeated edge.
 */
@NullMarked
package org.sisnet.network;

import org.jspecify.annotations.NullMarked;
