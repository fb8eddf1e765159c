/** Notes on an answer that is right, but that is probably not what the user meant to ask for. Internal. */
@NullMarked
package org.sisnet.study.advice;

import org.jspecify.annotations.NullMarked;
