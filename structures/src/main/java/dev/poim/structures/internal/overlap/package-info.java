/** The overlaps of two structures: the quotients of their coproduct. */
@NullMarked
package dev.poim.structures.internal.overlap;

import org.jspecify.annotations.NullMarked;
