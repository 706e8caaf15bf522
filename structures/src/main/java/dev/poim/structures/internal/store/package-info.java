/** Structures and their morphisms as sorted columns of ints. */
@NullMarked
package dev.poim.structures.internal.store;

import org.jspecify.annotations.NullMarked;
