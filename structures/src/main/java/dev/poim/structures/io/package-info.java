/** What the readers and writers of every data model share. */
@NullMarked
package dev.poim.structures.io;

import org.jspecify.annotations.NullMarked;
