/**
 * Compiles reading clauses to the algebra. Start with {@code ReadingClauses} and {@code RowPlan}.
 * {@code PatternCompiler} cuts a MATCH into joins and walks, {@code ProjectionCompiler} takes WITH
 * and RETURN, and {@code Formulas} and {@code CellCodec} bring in expressions and their values.
 */
@NullMarked
package dev.poim.cypher.internal.plan;

import org.jspecify.annotations.NullMarked;
