/** The language of Graphviz, read as data. */
@NullMarked
package dev.poim.cypher.internal.dot;

import org.jspecify.annotations.NullMarked;
