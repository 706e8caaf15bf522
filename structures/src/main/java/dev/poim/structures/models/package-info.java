/** Declared data models: their elements, their text syntax, and how the command line finds them. */
@NullMarked
package dev.poim.structures.models;

import org.jspecify.annotations.NullMarked;
