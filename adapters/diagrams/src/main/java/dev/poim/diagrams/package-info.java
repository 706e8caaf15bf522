/** Pictures of derivations, proofs and state spaces, for any signature. */
@NullMarked
package dev.poim.diagrams;

import org.jspecify.annotations.NullMarked;
