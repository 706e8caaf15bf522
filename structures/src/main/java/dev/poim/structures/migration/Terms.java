package dev.poim.structures.migration;

import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;

/** Walks over the terms of a mapping. */
final class Terms {
  private Terms() {}

  /** What is left when the Skolem names are taken away, from left to right. */
  static <A> Seq<MappingTerm<A>> leaves(MappingTerm<A> term) {
    return term instanceof MappingTerm.Skolem<A> skolem
        ? skolem.arguments().flatMap(Terms::leaves)
        : Vector.of(term);
  }

  /** Keeps its Skolem names apart from all that lack the prefix. */
  static <A> MappingTerm<A> prefixed(MappingTerm<A> term, String prefix) {
    return term instanceof MappingTerm.Skolem<A> skolem
        ? new MappingTerm.Skolem<>(
            prefix + skolem.function(),
            skolem.arguments().map(argument -> prefixed(argument, prefix)))
        : term;
  }

  /** The sort of a leaf in a pattern; none for a value. */
  static <A> Option<String> sortOf(MappingTerm<A> leaf, Structure<A> pattern) {
    return leaf instanceof MappingTerm.Matched<A> matched
        ? MappingRule.sortOf(pattern, matched.element())
        : Option.none();
  }

  /** The value of a leaf at a match. */
  static <A> A at(MappingTerm<A> leaf, Homomorphism<A> match, Predicate<A> isFixed) {
    if (leaf instanceof MappingTerm.Matched<A> matched) {
      return isFixed.test(matched.element()) ? matched.element() : match.apply(matched.element());
    }
    return ((MappingTerm.Computed<A>) leaf).expression().at(match);
  }

  /** A term with each leaf replaced. Two are equal when their names and their replacements are. */
  static <A> Object outline(MappingTerm<A> term, Function<MappingTerm<A>, Object> leaf) {
    return term instanceof MappingTerm.Skolem<A> skolem
        ? skolem.arguments().map(argument -> outline(argument, leaf)).prepend(skolem.function())
        : leaf.apply(term);
  }
}
