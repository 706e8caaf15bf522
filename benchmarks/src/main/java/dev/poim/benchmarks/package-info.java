/** POIM side by side with its peers. */
@NullMarked
package dev.poim.benchmarks;

import org.jspecify.annotations.NullMarked;
