/**
 * Rewriting systems, read from {@code .poim} text. Start from {@link
 * dev.poim.systems.RewritingSystem}.
 */
@NullMarked
package dev.poim.systems;

import org.jspecify.annotations.NullMarked;
