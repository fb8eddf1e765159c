/** The states of a model and their sums, as results report them. Internal. */
@NullMarked
package org.sisnet.model.internal.groups;

import org.jspecify.annotations.NullMarked;
