/** Reads XML, and writes the language of systems. */
@NullMarked
package dev.poim.grammars.internal.text;

import org.jspecify.annotations.NullMarked;
