/** What makes the distribution start quickly. */
@NullMarked
package dev.poim.cli.internal.startup;

import org.jspecify.annotations.NullMarked;
