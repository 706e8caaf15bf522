/** Compiles to rules the part of SPARQL that is rules. Start from {@code BranchCompiler}. */
@NullMarked
package dev.poim.sparql.internal.rules;

import org.jspecify.annotations.NullMarked;
