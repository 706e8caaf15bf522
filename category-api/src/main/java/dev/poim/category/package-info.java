/**
 * Categories as values. Each capability is a small interface that extends {@link
 * dev.poim.category.Category}, and each construction returns its whole diagram.
 *
 * <p>Everything here is immutable and safe to share between threads. A long computation stops with
 * a {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 */
@NullMarked
package dev.poim.category;

import org.jspecify.annotations.NullMarked;
