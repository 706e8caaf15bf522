/**
 * A structure that rules change in place. Read it in this order:
 *
 * <ol>
 *   <li>The graph: {@code Tuples}, {@code Elements}, {@code WorkingGraph}, and its {@code History}.
 *   <li>Matching: a {@code PatternCompiler} makes {@code Frame}s, in which a {@code Search} looks,
 *       one {@code Move} after another.
 *   <li>One step: {@code CopyList}, then {@code PlannedStep} with its {@code Effect} and its {@code
 *       Change}, and {@code StepTaker}.
 *   <li>Matches from step to step: {@code Triggers}, {@code KeptMatches} with its {@code
 *       Candidates}, {@code CostBalance}, {@code MatchSource}.
 *   <li>The capability: {@code CompiledSteps} and {@code StructureWorkspace}.
 * </ol>
 */
@NullMarked
package dev.poim.structures.internal.working;

import org.jspecify.annotations.NullMarked;
