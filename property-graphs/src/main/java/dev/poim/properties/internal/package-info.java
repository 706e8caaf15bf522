/** What {@link java.util.ServiceLoader} finds in this module. */
@NullMarked
package dev.poim.properties.internal;

import org.jspecify.annotations.NullMarked;
