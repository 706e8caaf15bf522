package dev.poim.rules.rewriting;

import dev.poim.category.Obstruction;
import dev.poim.category.PushoutComplements;
import dev.poim.category.Pushouts;
import dev.poim.category.Span;
import io.vavr.control.Either;

/**
 * Braatz and Brandt's rewriting of RDF (2008): a minimal pushout complement, then a pushout. A fact
 * that the match both deletes and keeps stays.
 */
public final class MpocPo {
  private MpocPo() {}

  /** One step, or its dangling and identification conflicts. */
  public static <O, M, C extends PushoutComplements<O, M> & Pushouts<O, M>>
      Either<Obstruction, Derivation<O, M>> derive(C category, Span<O, M> rule, M match) {
    //  L <--l-- I --r--> R
    // m|  MPOC  |   PO   |
    //  G <----- D -----> H
    return category
        .minimalPushoutComplement(rule.left(), match)
        .flatMap(complement -> Derivation.glue(category, rule, match, complement));
  }
}
