package dev.poim.rules.rewriting;

import dev.poim.category.Obstruction;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Span;
import io.vavr.control.Either;

/** The ways to apply a span. They agree where nothing dangles, is identified or is cloned. */
public enum Semantics {
  /** {@link Dpo}. */
  DPO,
  /** {@link Spo}. */
  SPO,
  /** {@link Sqpo}. */
  SQPO,
  /** {@link MpocPo}. */
  MPOC_PO;

  /** One step at a match. */
  public <O, M> Either<Obstruction, Derivation<O, M>> derive(
      RewritingCategory<O, M> category, Span<O, M> rule, M match) {
    return switch (this) {
      case DPO -> Dpo.derive(category, rule, match);
      case SPO -> Spo.derive(category, rule, match);
      case SQPO -> Sqpo.derive(category, rule, match);
      case MPOC_PO -> MpocPo.derive(category, rule, match);
    };
  }

  /**
   * A step of many copies of a rule: one may delete what another reads, and two may delete one
   * thing.
   */
  <O, M> Either<Obstruction, Derivation<O, M>> deriveInParallel(
      RewritingCategory<O, M> category, Span<O, M> copies, M matches) {
    return this == SQPO && !category.isEmbedding(copies.left())
        ? Sqpo.derive(category, copies, matches)
        : Spo.derive(category, copies, matches, /* mayDangle= */ this == SPO || this == SQPO);
  }
}
