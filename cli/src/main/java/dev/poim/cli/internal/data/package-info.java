/** Graphs and tables of any model, and the formats that they are written in. */
@NullMarked
package dev.poim.cli.internal.data;

import org.jspecify.annotations.NullMarked;
