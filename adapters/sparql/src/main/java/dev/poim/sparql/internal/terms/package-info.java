/** RDF's terms, and Jena's nodes for them. */
@NullMarked
package dev.poim.sparql.internal.terms;

import org.jspecify.annotations.NullMarked;
