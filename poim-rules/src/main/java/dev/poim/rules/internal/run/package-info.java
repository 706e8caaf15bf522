/**
 * Follows strategies. Read {@code Statement}, then {@code Execution}; an {@code Engine} gives it
 * each rule's steps, compiled or by the definition.
 */
@NullMarked
package dev.poim.rules.internal.run;

import org.jspecify.annotations.NullMarked;
