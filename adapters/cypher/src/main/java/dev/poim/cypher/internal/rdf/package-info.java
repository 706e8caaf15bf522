/** The encodings of RDF graphs and property graphs in each other. */
@NullMarked
package dev.poim.cypher.internal.rdf;

import org.jspecify.annotations.NullMarked;
