/** The thresholds and stationary states of HMF, PHMF, RNA and the master equations. Internal. */
@NullMarked
package org.sisnet.theory.degree.internal.stationary;

import org.jspecify.annotations.NullMarked;
