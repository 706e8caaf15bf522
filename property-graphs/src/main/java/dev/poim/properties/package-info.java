/**
 * Edge-labelled multigraphs and property graphs. Experimental, but its API is kept like the rest.
 */
@NullMarked
package dev.poim.properties;

import org.jspecify.annotations.NullMarked;
