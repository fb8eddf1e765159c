/** Judges how the runs of a general model scatter: how many are needed, and whether they fall into groups. */
@NullMarked
package org.sisnet.study.method.simulated.scatter;

import org.jspecify.annotations.NullMarked;
