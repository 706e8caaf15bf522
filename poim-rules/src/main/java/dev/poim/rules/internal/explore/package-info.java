/**
 * Explores state spaces. {@code Search} numbers the states that each {@code Expander} finds by its
 * {@code Moves}; {@code Ctl} checks the graph, {@code Evidence} finds a path in it, and {@code
 * Replay} derives that path.
 */
@NullMarked
package dev.poim.rules.internal.explore;

import org.jspecify.annotations.NullMarked;
