/**
 * Runs a sweep in pieces, which can be shared among processes or resumed after an interruption. Internal: may change in
 * any release.
 */
@NullMarked
package org.sisnet.cli.shard;

import org.jspecify.annotations.NullMarked;
