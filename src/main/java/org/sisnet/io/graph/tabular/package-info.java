/** Reads the graph files that are plain tables: edge lists, adjacency lists and adjacency matrices. */
@NullMarked
package org.sisnet.io.graph.tabular;

import org.jspecify.annotations.NullMarked;
