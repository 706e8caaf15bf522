package dev.poim.rules.rewriting;

import dev.poim.category.FinalPullbackComplements;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushouts;
import dev.poim.category.Span;
import io.vavr.control.Either;

/**
 * Sesqui-pushout (Corradini, Heindel, Hermann and König, 2006). It deletes what would dangle,
 * clones what l reaches twice, and merges what r identifies.
 */
public final class Sqpo {
  private Sqpo() {}

  /** One step, or an obstruction if the match both deletes and keeps something. */
  public static <O, M, C extends FinalPullbackComplements<O, M> & Pushouts<O, M>>
      Either<Obstruction, Derivation<O, M>> derive(C category, Span<O, M> rule, M match) {
    //  L <--l-- I --r--> R
    // m|  FPBC  |   PO   |
    //  G <----- D -----> H
    return category
        .finalPullbackComplement(rule.left(), match)
        .flatMap(complement -> Derivation.glue(category, rule, match, complement));
  }
}
