/** Reads {@code .poim} text into trees, which know no model yet. Start from {@code FileParser}. */
@NullMarked
package dev.poim.systems.internal.syntax;

import org.jspecify.annotations.NullMarked;
