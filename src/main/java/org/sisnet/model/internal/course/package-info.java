/** What a model does in an outbreak from one node: which states count as infected, and whether it ends. Internal. */
@NullMarked
package org.sisnet.model.internal.course;

import org.jspecify.annotations.NullMarked;
