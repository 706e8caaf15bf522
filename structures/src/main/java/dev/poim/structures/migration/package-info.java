/**
 * From one model to another: by the rules of a {@code ModelMapping}, or along a {@code
 * SignatureMap}.
 */
@NullMarked
package dev.poim.structures.migration;

import org.jspecify.annotations.NullMarked;
