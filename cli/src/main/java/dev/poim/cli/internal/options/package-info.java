/** The groups of flags that several commands share, as picocli mixins. */
@NullMarked
package dev.poim.cli.internal.options;

import org.jspecify.annotations.NullMarked;
