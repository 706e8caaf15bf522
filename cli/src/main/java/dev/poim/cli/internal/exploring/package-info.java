/** Runs a search for {@code poim explore}, and writes what it found. */
@NullMarked
package dev.poim.cli.internal.exploring;

import org.jspecify.annotations.NullMarked;
