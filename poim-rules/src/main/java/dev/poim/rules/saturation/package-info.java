/** Closing an object under rules, and the proofs of what that derives. */
@NullMarked
package dev.poim.rules.saturation;

import org.jspecify.annotations.NullMarked;
