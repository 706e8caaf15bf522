/** Rules that fire at random, in continuous time. */
@NullMarked
package dev.poim.rules.simulation;

import org.jspecify.annotations.NullMarked;
