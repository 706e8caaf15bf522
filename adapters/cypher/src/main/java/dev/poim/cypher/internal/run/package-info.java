/**
 * Runs statements. {@code Pipeline} takes their clauses in turn, and {@code Execution} is what
 * those share. {@code Lookups}, {@code LookupSearch} and {@code DirectReads} find things between
 * the writes of a script.
 */
@NullMarked
package dev.poim.cypher.internal.run;

import org.jspecify.annotations.NullMarked;
