/**
 * The equations of HMF, RNA and the master equations of any model, with their Jacobian. A set of a model's states is an
 * {@code int} here, in which bit a stands for the state a. Internal.
 */
@NullMarked
package org.sisnet.theory.general.internal.equations;

import org.jspecify.annotations.NullMarked;
