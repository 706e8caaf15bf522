/** Tables of nodes and edges. */
@NullMarked
package dev.poim.cypher.internal.csv;

import org.jspecify.annotations.NullMarked;
