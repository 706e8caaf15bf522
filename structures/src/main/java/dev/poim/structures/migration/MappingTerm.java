package dev.poim.structures.migration;

import dev.poim.structures.Expression;
import io.vavr.collection.Seq;

/** What an element of a mapping's template stands for. */
public sealed interface MappingTerm<A> {

  /**
   * A constant, or the image of an element of the pattern. Where a sort is asked for or given, it
   * is one new element for each such image.
   *
   * @param element a constant, or an element of the pattern
   */
  record Matched<A>(A element) implements MappingTerm<A> {}

  /**
   * A value that is computed from the match.
   *
   * @param expression over the pattern
   */
  record Computed<A>(Expression<A> expression) implements MappingTerm<A> {}

  /**
   * The same new element wherever the name and the arguments are the same, in all the rules.
   *
   * @param function any name
   * @param arguments any terms
   */
  record Skolem<A>(String function, Seq<MappingTerm<A>> arguments) implements MappingTerm<A> {}
}
