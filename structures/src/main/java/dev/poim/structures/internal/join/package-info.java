/**
 * Matching, by Leapfrog Triejoin (Veldhuizen, ICDT 2014). Read it in this order:
 *
 * <ol>
 *   <li>What is asked: {@code Query}, with its {@code Guard}s. {@code Modes} and {@code Subquery}
 *       make guards.
 *   <li>How it is planned: {@code Estimate}, {@code VariableOrder}, {@code Dependencies}, {@code
 *       Plan}.
 *   <li>One solution at a time: {@code Cursor} and its two kinds, {@code Level}, then {@code Join},
 *       with its {@code Failures} and its {@code FirstValue}.
 *   <li>All solutions at once: {@code Solutions}, which counts with {@code SolutionCounter} and
 *       drops repeats with {@code DistinctRows}.
 *   <li>The shortcut for tree-shaped plans: {@code AtomRows}, {@code BlockLevel}, {@code
 *       BlockJoin}.
 * </ol>
 */
@NullMarked
package dev.poim.structures.internal.join;

import org.jspecify.annotations.NullMarked;
