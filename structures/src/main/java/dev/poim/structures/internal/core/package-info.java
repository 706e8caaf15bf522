/** The core of a structure: its least retract. */
@NullMarked
package dev.poim.structures.internal.core;

import org.jspecify.annotations.NullMarked;
