/** What every theory is made of: a setting goes in, a flow holds the equations, and observables come out. Internal. */
@NullMarked
package org.sisnet.theory.internal.core;

import org.jspecify.annotations.NullMarked;
