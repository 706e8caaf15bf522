/** The Graph Modelling Language. */
@NullMarked
package dev.poim.cypher.internal.gml;

import org.jspecify.annotations.NullMarked;
