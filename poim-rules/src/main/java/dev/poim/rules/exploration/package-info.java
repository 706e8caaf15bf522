/** State spaces, and what holds in them. Start from {@link dev.poim.rules.rewriting.Explorer}. */
@NullMarked
package dev.poim.rules.exploration;

import org.jspecify.annotations.NullMarked;
