/**
 * Matching, by Leapfrog Triejoin (Veldhuizen, ICDT 2014). Read it in this order:
 *
 * <ol>
 *   <li>What is asked: {@code Query}, with its {@code Guard}s. {@code Modes} and {@code Subquery}
 *       make guards.
 *   <li>How it is planned: {@code Estimate}, {@code VariableOrder}, {@code Dependencies}, {@code
 *       Plan}. A heavy join is ordered by {@code SampledOrder}, on a {@code Sample}.
 *   <li>One solution at a time: {@code Cursor} and its two kinds, {@code Level}, then {@code Join},
 *       with its {@code Failures} and its {@code FirstValue}.
 *   <li>All solutions at once: {@code Solutions}, which counts with {@code SolutionCounter} or
 *       {@code TreeCount} and drops repeats with {@code DistinctRows}.
 *   <li>A block of solutions at a time: {@code AtomRows}, {@code Registers}, {@code Candidates},
 *       {@code Intersections}, {@code BlockLevel}, {@code BlockJoin}. {@code BlockSearch} chooses
 *       between that and {@code Join}.
 * </ol>
 */
@NullMarked
package dev.poim.structures.internal.join;

import org.jspecify.annotations.NullMarked;
