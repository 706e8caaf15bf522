/**
 * One class for each command. {@code PoimCommand} lists them, and each extends {@code Subcommand}.
 */
@NullMarked
package dev.poim.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
