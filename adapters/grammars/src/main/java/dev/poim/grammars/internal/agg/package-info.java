/** Translates AGG's files. */
@NullMarked
package dev.poim.grammars.internal.agg;

import org.jspecify.annotations.NullMarked;
