/** What the plain syntax shares with the language of systems. */
@NullMarked
package dev.poim.structures.internal.text;

import org.jspecify.annotations.NullMarked;
