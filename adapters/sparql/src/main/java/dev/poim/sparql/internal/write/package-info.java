/** Writers of RDF files. {@code WritableCheck} runs first; {@code TermText} spells the terms. */
@NullMarked
package dev.poim.sparql.internal.write;

import org.jspecify.annotations.NullMarked;
