/** The theories of any model that see only a network's degrees: HMF, RNA and the master equations. Internal. */
@NullMarked
package org.sisnet.theory.general.internal.degree;

import org.jspecify.annotations.NullMarked;
