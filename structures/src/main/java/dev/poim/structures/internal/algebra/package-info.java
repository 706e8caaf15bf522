/**
 * A relational algebra on columns of element numbers, for any model. Query languages compile to it.
 * Read it in this order:
 *
 * <ol>
 *   <li>What a compiler uses: {@code Algebra} makes the leaves and runs a query, {@code Operator}
 *       combines them, and {@code Elements} numbers the values. {@code Formula}, {@code Aggregate}
 *       and {@code SortKey} bring in the language's own meanings.
 *   <li>How rows move: a {@code Flow} pushes a {@code Block} at a time through its steps, as far as
 *       a {@code Demand} asks. {@code Exchange} shares that among threads, and keeps the order.
 *       {@code PlanStep} is the record that is explained.
 *   <li>Joins: {@code Match}, which is the matcher, then {@code InnerJoin}, {@code HashJoin},
 *       {@code LeftJoin}, {@code Existence} and {@code Reach}.
 *   <li>The operators that see all their rows: {@code Distinct}, {@code Group}, {@code Order} and
 *       {@code Slice}.
 * </ol>
 */
@NullMarked
package dev.poim.structures.internal.algebra;

import org.jspecify.annotations.NullMarked;
