/**
 * Rewriting in any category with the right capabilities. Start from {@link dev.poim.rules.Poim}.
 */
@NullMarked
package dev.poim.rules;

import org.jspecify.annotations.NullMarked;
