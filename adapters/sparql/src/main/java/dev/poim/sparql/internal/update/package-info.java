/** Applies SPARQL Update, one rewriting step for each operation. Start from {@code UpdateRun}. */
@NullMarked
package dev.poim.sparql.internal.update;

import org.jspecify.annotations.NullMarked;
