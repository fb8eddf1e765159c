/** Linear systems whose matrix is that of a Markov chain, with a shift on its diagonal. Internal. */
@NullMarked
package org.sisnet.numerics.chain;

import org.jspecify.annotations.NullMarked;
