/**
 * The command line. Each command parses its options, runs one study and writes the table. Internal: may change in any
 * release.
 */
@NullMarked
package org.sisnet.cli;

import org.jspecify.annotations.NullMarked;
