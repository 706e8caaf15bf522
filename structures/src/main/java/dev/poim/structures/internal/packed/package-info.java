/**
 * Packs a working graph into bytes that are the same for isomorphic graphs.
 *
 * <p>A {@code Shape} is a fact with holes for its movable elements. The {@code Layout} pins the
 * elements that the unchanging facts tell apart, which then count as constants. A state is a {@code
 * FactSet}: the facts with a hole, and those without one in which it differs from the start. A
 * {@code Canonizer} picks its image under the layout's {@code Symmetries}, a {@code Labeller}
 * orders the other elements, and the {@code Encoder} writes the facts in that order.
 */
@NullMarked
package dev.poim.structures.internal.packed;

import org.jspecify.annotations.NullMarked;
