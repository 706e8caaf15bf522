/**
 * Queries as POIM rules, for the three calculi, saturation and pictures. {@code PatternVariants}
 * and {@code Pushdown} make the patterns and their conditions, and {@code CospanRules} the rules.
 */
@NullMarked
package dev.poim.cypher.internal.rules;

import org.jspecify.annotations.NullMarked;
