/** Pullbacks, and the constructions that delete and clone. */
@NullMarked
package dev.poim.structures.internal.rewrite;

import org.jspecify.annotations.NullMarked;
