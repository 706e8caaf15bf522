/** What the writers of files share. */
@NullMarked
package dev.poim.structures.internal.files;

import org.jspecify.annotations.NullMarked;
