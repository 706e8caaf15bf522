/** The paper's categories and queries. Start from {@link dev.poim.triples.TripleGraphs}. */
@NullMarked
package dev.poim.triples;

import org.jspecify.annotations.NullMarked;
