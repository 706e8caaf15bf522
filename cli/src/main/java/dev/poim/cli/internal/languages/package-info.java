/** The query languages, each behind {@code Program}, so that no command knows one. */
@NullMarked
package dev.poim.cli.internal.languages;

import org.jspecify.annotations.NullMarked;
