/**
 * From files to one graph: telling formats apart, reading them, and finding the declared models.
 */
@NullMarked
package dev.poim.cli.internal.loading;

import org.jspecify.annotations.NullMarked;
