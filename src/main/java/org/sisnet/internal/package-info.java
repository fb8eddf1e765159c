/** What every layer may use. Not supported API. */
@NullMarked
package org.sisnet.internal;

import org.jspecify.annotations.NullMarked;
