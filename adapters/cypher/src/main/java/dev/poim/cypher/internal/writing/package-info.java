/** Values, nodes and edges taken out of a graph, and spelled for results and files. */
@NullMarked
package dev.poim.cypher.internal.writing;

import org.jspecify.annotations.NullMarked;
