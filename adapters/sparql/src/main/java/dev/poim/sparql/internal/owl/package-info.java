/** The tables of OWL 2 RL. */
@NullMarked
package dev.poim.sparql.internal.owl;

import org.jspecify.annotations.NullMarked;
