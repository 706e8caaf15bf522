/** Colimits and images. One {@code Gluing} does the work of all the colimits. */
@NullMarked
package dev.poim.structures.internal.colimit;

import org.jspecify.annotations.NullMarked;
