/** The differential equations of HMF, PHMF, RNA and the master equations, with their Jacobians. Internal. */
@NullMarked
package org.sisnet.theory.degree.internal.dynamics;

import org.jspecify.annotations.NullMarked;
