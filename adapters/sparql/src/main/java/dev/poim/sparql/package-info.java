/**
 * RDF files and SPARQL. Start from {@link dev.poim.sparql.Rdf} and {@link dev.poim.sparql.Sparql}.
 */
@NullMarked
package dev.poim.sparql;

import org.jspecify.annotations.NullMarked;
