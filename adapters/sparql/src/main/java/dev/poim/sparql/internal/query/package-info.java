/**
 * Finds the solutions of a query, and instantiates templates with them. Start from {@code
 * WhereClause}.
 */
@NullMarked
package dev.poim.sparql.internal.query;

import org.jspecify.annotations.NullMarked;
