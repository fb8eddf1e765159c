/** The reinfection theory as the core takes it, and the lifetimes of stars that it rests on. Internal. */
@NullMarked
package org.sisnet.theory.reinfection.internal;

import org.jspecify.annotations.NullMarked;
