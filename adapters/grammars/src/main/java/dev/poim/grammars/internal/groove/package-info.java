/** Translates GROOVE's folders. */
@NullMarked
package dev.poim.grammars.internal.groove;

import org.jspecify.annotations.NullMarked;
