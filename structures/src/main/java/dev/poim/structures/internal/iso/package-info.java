/**
 * Isomorphism by canonical labelling: colour refinement with individualisation, after McKay and
 * Piperno (2014). Graphs are compared by whole certificates, never by a hash alone.
 */
@NullMarked
package dev.poim.structures.internal.iso;

import org.jspecify.annotations.NullMarked;
