/** The fields and total functions of a signature, and the terms that they make. */
@NullMarked
package dev.poim.structures.internal.terms;

import org.jspecify.annotations.NullMarked;
