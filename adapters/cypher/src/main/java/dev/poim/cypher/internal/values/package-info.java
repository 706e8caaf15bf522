/** Cypher's values at run time, and its functions on them. */
@NullMarked
package dev.poim.cypher.internal.values;

import org.jspecify.annotations.NullMarked;
