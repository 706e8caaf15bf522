/** Cypher text as a tree, with each variable resolved to a slot of the row. */
@NullMarked
package dev.poim.cypher.internal.syntax;

import org.jspecify.annotations.NullMarked;
