/**
 * Rules as Spark jobs. Read {@code Frames}, {@code PatternJoins}, {@code LocalResults}, then {@code
 * SparkChase}.
 */
@NullMarked
package dev.poim.spark.internal.rules;

import org.jspecify.annotations.NullMarked;
