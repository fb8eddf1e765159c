/**
 * The exact simulator of any contagion model. Internal: it may change in any release.
 *
 * <p>A node's <em>counts</em> are its numbers of neighbours in each state. A transition's rate <em>reads</em> a state
 * if it depends on the count of that state.
 */
@NullMarked
package org.sisnet.simulation.internal.contagion;

import org.jspecify.annotations.NullMarked;
