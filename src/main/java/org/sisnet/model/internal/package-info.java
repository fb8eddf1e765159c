/** The language of model files: its grammar, and the arithmetic of rates. Not supported API. */
@NullMarked
package org.sisnet.model.internal;

import org.jspecify.annotations.NullMarked;
