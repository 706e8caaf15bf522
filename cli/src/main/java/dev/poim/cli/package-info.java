/** The {@code poim} command. Programs reach it as the {@link java.util.spi.ToolProvider} "poim". */
@NullMarked
package dev.poim.cli;

import org.jspecify.annotations.NullMarked;
