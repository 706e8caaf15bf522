/** One run as the shell sees it: streams, progress, the time limit, messages and exit codes. */
@NullMarked
package dev.poim.cli.internal.console;

import org.jspecify.annotations.NullMarked;
