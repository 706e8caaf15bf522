/** Rules that delete, clone and merge: their semantics, strategies and state spaces. */
@NullMarked
package dev.poim.rules.rewriting;

import org.jspecify.annotations.NullMarked;
