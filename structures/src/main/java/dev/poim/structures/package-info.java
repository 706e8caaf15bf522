/**
 * Finite relational structures. Declare a {@link dev.poim.structures.Signature}, and a {@link
 * dev.poim.structures.StructureCategory} gives its colimits, images, matcher and isomorphism test.
 */
@NullMarked
package dev.poim.structures;

import org.jspecify.annotations.NullMarked;
