/** GROOVE's and AGG's grammars, as rewriting systems. */
@NullMarked
package dev.poim.grammars;

import org.jspecify.annotations.NullMarked;
