/** Runs Cypher. Patterns go to the engine's matcher, and writes are rewriting steps. */
@NullMarked
package dev.poim.cypher.internal.run;

import org.jspecify.annotations.NullMarked;
