/** The values that describe the nodes of one degree, along a trajectory or in a stationary state. Internal. */
@NullMarked
package org.sisnet.theory.degree.internal.classes;

import org.jspecify.annotations.NullMarked;
