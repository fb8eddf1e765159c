/** Fits of curves to data. Internal. */
@NullMarked
package org.sisnet.numerics.fit;

import org.jspecify.annotations.NullMarked;
