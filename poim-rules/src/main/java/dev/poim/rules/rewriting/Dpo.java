package dev.poim.rules.rewriting;

import dev.poim.category.Images;
import dev.poim.category.Obstruction;
import dev.poim.category.Pullback;
import dev.poim.category.Pullbacks;
import dev.poim.category.PushoutComplements;
import dev.poim.category.Pushouts;
import dev.poim.category.Span;
import io.vavr.control.Either;

/**
 * Double pushout (Ehrig, Pfender and Schneider, 1973). It deletes what the rule says and nothing
 * else, or it does not apply. Its left square is a pullback too, which where facts are sets means
 * that no deleted fact falls on a kept one.
 */
public final class Dpo {
  private Dpo() {}

  /** One step, or its dangling and identification conflicts. */
  public static <
          O,
          M,
          C extends PushoutComplements<O, M> & Pushouts<O, M> & Pullbacks<O, M> & Images<O, M>>
      Either<Obstruction, Derivation<O, M>> derive(C category, Span<O, M> rule, M match) {
    //  L <--l-- I --r--> R
    // m|   PO   |   PO   |
    //  G <----- D -----> H
    return category
        .minimalPushoutComplement(rule.left(), match)
        .flatMap(
            complement -> {
              Pullback<O, M> surviving = category.pullback(match, complement.d());
              return category.corestrict(surviving.first(), rule.left()).isDefined()
                  ? Derivation.glue(category, rule, match, complement)
                  : Either.left(
                      Obstruction.of(
                          "identification: the match sends a deleted fact of %s onto a kept one"
                              .formatted(category.image(surviving.second()).object())));
            });
  }
}
