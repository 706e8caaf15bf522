/** Gephi's GEXF. */
@NullMarked
package dev.poim.cypher.internal.gexf;

import org.jspecify.annotations.NullMarked;
