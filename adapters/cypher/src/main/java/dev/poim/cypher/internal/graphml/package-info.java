/** GraphML, in the dialects of the tools that write it. */
@NullMarked
package dev.poim.cypher.internal.graphml;

import org.jspecify.annotations.NullMarked;
