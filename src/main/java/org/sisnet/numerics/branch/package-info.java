/**
 * Follows the equilibria of any system of equations as one parameter changes, and finds their bifurcations. No Java library
 * that we know of does this. {@link org.sisnet.numerics.branch.Diagram} is the entry. Internal.
 */
@NullMarked
package org.sisnet.numerics.branch;

import org.jspecify.annotations.NullMarked;
