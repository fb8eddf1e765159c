/** Where equations come to rest: roots of one variable, Newton's method, and curves of solutions. Internal. */
@NullMarked
package org.sisnet.numerics.steady;

import org.jspecify.annotations.NullMarked;
