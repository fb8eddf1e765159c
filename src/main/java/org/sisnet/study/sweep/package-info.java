/** Cuts a request into jobs that threads and shards can share, and joins their results into a table. Internal. */
@NullMarked
package org.sisnet.study.sweep;

import org.jspecify.annotations.NullMarked;
