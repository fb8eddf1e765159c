/** What the theories of an outbreak from one node share, and the branching process by degree. Internal. */
@NullMarked
package org.sisnet.theory.general.internal.outbreak;

import org.jspecify.annotations.NullMarked;
