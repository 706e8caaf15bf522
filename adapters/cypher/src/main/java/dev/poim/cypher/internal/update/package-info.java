/**
 * The clauses that write, each a {@code WriteStep}. {@code WriteSpan} applies what they have
 * written as a rewriting step.
 */
@NullMarked
package dev.poim.cypher.internal.update;

import org.jspecify.annotations.NullMarked;
