/** The papers' figures. Each one runs ordinary commands, and says how their rows are drawn. Internal. */
@NullMarked
package org.sisnet.study.figure;

import org.jspecify.annotations.NullMarked;
