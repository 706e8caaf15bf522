/** The low-level calculus on Apache Spark. */
@NullMarked
package dev.poim.spark;

import org.jspecify.annotations.NullMarked;
