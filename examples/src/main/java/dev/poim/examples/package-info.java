/** Runnable programs. They use the public API only. */
@NullMarked
package dev.poim.examples;

import org.jspecify.annotations.NullMarked;
