/**
 * Compiles SPARQL to the algebra of {@code structures}, and instantiates templates with the
 * solutions. Start from {@code WhereClause}, then read {@code PatternCompiler}.
 */
@NullMarked
package dev.poim.sparql.internal.query;

import org.jspecify.annotations.NullMarked;
