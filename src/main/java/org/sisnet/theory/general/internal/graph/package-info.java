/**
 * QMF and PQMF for any model whose rates are linear in the neighbours. Both are small Markov chains that drive each
 * other, as {@link org.sisnet.theory.general.internal.graph.CoupledChains} describes. Internal.
 */
@NullMarked
package org.sisnet.theory.general.internal.graph;

import org.jspecify.annotations.NullMarked;
