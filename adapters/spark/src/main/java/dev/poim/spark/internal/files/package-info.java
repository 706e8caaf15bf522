/** Paths on Hadoop's file systems, and the text of the terms in them. */
@NullMarked
package dev.poim.spark.internal.files;

import org.jspecify.annotations.NullMarked;
