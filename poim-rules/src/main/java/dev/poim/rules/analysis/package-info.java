/**
 * Reasoning about rules without running them on data: their critical pairs, their confluence, their
 * composition, and the containment of queries.
 */
@NullMarked
package dev.poim.rules.analysis;

import org.jspecify.annotations.NullMarked;
