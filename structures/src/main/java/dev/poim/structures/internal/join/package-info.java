/** Matching, by Leapfrog Triejoin (Veldhuizen, ICDT 2014). */
@NullMarked
package dev.poim.structures.internal.join;

import org.jspecify.annotations.NullMarked;
