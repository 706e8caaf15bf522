package dev.poim.rules.rewriting;

import dev.poim.category.Complement;
import dev.poim.category.FinalPullbackComplements;
import dev.poim.category.Images;
import dev.poim.category.Obstruction;
import dev.poim.category.Pullback;
import dev.poim.category.Pullbacks;
import dev.poim.category.Pushouts;
import dev.poim.category.Span;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * Single pushout (Löwe, 1993): the pushout of the partial map L ⇀ R along the match. It deletes
 * what would dangle, and deletion wins over keeping.
 */
public final class Spo {
  private Spo() {}

  /** One step. It is obstructed only if l is no embedding, or the gluing of R is. */
  public static <
          O,
          M,
          C extends
              FinalPullbackComplements<O, M> & Pushouts<O, M> & Pullbacks<O, M> & Images<O, M>>
      Either<Obstruction, Derivation<O, M>> derive(C category, Span<O, M> rule, M match) {
    return derive(category, rule, match, /* mayDangle= */ true);
  }

  static <
          O,
          M,
          C extends
              FinalPullbackComplements<O, M> & Pushouts<O, M> & Pullbacks<O, M> & Images<O, M>>
      Either<Obstruction, Derivation<O, M>> derive(
          C category, Span<O, M> rule, M match, boolean mayDangle) {
    if (!category.isEmbedding(rule.left())) {
      return Either.left(
          Obstruction.of("the rule's left arrow is no embedding; only SqPO can clone"));
    }
    //  L <--l-- I --r--> R
    // m|   PB   |   PO   |
    //  G <----- D -----> H
    while (true) {
      var rest = category.remainder(rule.left(), match);
      M kept = category.andThen(rule.left(), match);
      Option<M> k = category.corestrict(kept, rest.embedding());
      if (!mayDangle && rest.dangling().isDefined()) {
        return Either.left(rest.dangling().get());
      }
      if (k.isDefined()) {
        return Derivation.glue(category, rule, match, new Complement<>(k.get(), rest.embedding()));
      }
      // Part of I is deleted after all. It goes from R too, and so does what R merges with it.
      var template =
          category.remainder(category.pullback(kept, rest.embedding()).first(), rule.right());
      if (!mayDangle && template.dangling().isDefined()) {
        return Either.left(template.dangling().get());
      }
      Pullback<O, M> smaller = category.pullback(rule.right(), template.embedding());
      rule = Span.of(category, category.andThen(smaller.first(), rule.left()), smaller.second());
    }
  }
}
