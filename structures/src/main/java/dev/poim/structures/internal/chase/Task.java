package dev.poim.structures.internal.chase;

import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.algebra.Unmerged;
import dev.poim.structures.internal.rewrite.Script;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.Map;

/**
 * All that a chase is told.
 *
 * @param orders for each function that keeps the least of its results, their order
 */
public record Task<A>(
    Seq<Clause<A>> clauses,
    Map<String, Comparator<? super A>> orders,
    Option<Equating<A>> equality,
    int maxRounds,
    long maxSize) {

  /** A fact with two movable elements, whose instances say that those are one. */
  public record Equating<A>(Fact<A> fact, Unmerged<A> values) {}

  /** A rule. A match of a constraint is a contradiction. */
  public record Clause<A>(
      String name,
      Structure<A> pattern,
      Condition<Homomorphism<A>> condition,
      Script<A> script,
      Seq<InnerRule<Homomorphism<A>>> inner,
      boolean isConstraint) {}
}
