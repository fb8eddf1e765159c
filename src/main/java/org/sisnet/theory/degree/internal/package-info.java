/** The theories of SIS that need only the degree distribution, as the core takes them. Internal. */
@NullMarked
package org.sisnet.theory.degree.internal;

import org.jspecify.annotations.NullMarked;
