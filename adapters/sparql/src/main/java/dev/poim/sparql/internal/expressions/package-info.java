/**
 * The meaning of SPARQL's expressions, aggregates and order. Start from {@code Expression}. Jena
 * supplies the scalar functions, but for the few in {@code CorrectedFunctions}.
 */
@NullMarked
package dev.poim.sparql.internal.expressions;

import org.jspecify.annotations.NullMarked;
