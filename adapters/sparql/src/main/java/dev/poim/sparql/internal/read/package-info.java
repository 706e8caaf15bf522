/**
 * Readers of RDF files. {@code FormatDetection} chooses between our {@code LineReader} and {@code
 * JenaParser}.
 */
@NullMarked
package dev.poim.sparql.internal.read;

import org.jspecify.annotations.NullMarked;
