/** Parses SPARQL, and refuses what is not safe to run. */
@NullMarked
package dev.poim.sparql.internal.syntax;

import org.jspecify.annotations.NullMarked;
