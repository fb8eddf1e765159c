/** The one road from a point, through any theory, to the rows of a table. Internal. */
@NullMarked
package org.sisnet.study.method.theory;

import org.jspecify.annotations.NullMarked;
