/** Sums, linear solvers and other tools that know nothing of epidemics. Internal: may change in any release. */
@NullMarked
package org.sisnet.numerics;

import org.jspecify.annotations.NullMarked;
