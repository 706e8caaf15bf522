/**
 * Gives the trees of a file their meaning, as signatures, structures, edits and strategies. Start
 * from {@code Definitions}.
 */
@NullMarked
package dev.poim.systems.internal.meaning;

import org.jspecify.annotations.NullMarked;
