/**
 * The parts of the complete chase that need no matcher: its task, its strata, its classes of
 * elements and its proofs. The run itself is {@code ChaseRun}, beside the working graph.
 */
@NullMarked
package dev.poim.structures.internal.chase;

import org.jspecify.annotations.NullMarked;
