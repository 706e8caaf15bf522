/** What the readers of all property-graph files share. */
@NullMarked
package dev.poim.cypher.internal.reading;

import org.jspecify.annotations.NullMarked;
