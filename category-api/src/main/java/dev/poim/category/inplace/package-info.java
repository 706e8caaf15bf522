/**
 * The fast path of rewriting: an object that is changed in place. It is an optional capability, for
 * the authors of engines. A user of {@code poim-rules} never meets it.
 */
@NullMarked
package dev.poim.category.inplace;

import org.jspecify.annotations.NullMarked;
