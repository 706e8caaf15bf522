/**
 * Checks a category against the laws of its capabilities. Start from {@link dev.poim.laws.Laws}.
 */
@NullMarked
package dev.poim.laws;

import org.jspecify.annotations.NullMarked;
