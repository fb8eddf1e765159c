/** The equations and solvers behind the theories of joint degrees. Internal: may change in any release. */
@NullMarked
package org.sisnet.theory.joint.internal;

import org.jspecify.annotations.NullMarked;
