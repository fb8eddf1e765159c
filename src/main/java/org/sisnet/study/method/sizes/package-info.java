/** The methods of the outbreak command, which asks how likely and how large an outbreak from one node is. Internal. */
@NullMarked
package org.sisnet.study.method.sizes;

import org.jspecify.annotations.NullMarked;
