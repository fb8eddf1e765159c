/** The theories that follow each node of one graph: QMF, PQMF, pairs with memory, and covariances. Supported API. */
@NullMarked
package org.sisnet.theory.graph;

import org.jspecify.annotations.NullMarked;
