/** Property-graph files and Cypher. */
@NullMarked
package dev.poim.cypher;

import org.jspecify.annotations.NullMarked;
