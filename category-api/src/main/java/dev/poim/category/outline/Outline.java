package dev.poim.category.outline;

import dev.poim.category.Obstruction;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Set;

/** What one rule may do, apart from its inner rules. Its steps work on objects with unknowns. */
public interface Outline<O, M> {
  /** What a step does beyond its two pictures. */
  enum Trait {
    /** It computes values, which the second picture has as unknowns. */
    COMPUTES,
    /** It glues elements together. */
    MERGES,
    /** It copies elements. */
    CLONES,
    /** It may glue elements that it does not match, or act otherwise than its pictures show. */
    SPREADS,
    /** Under any semantics, an element that it deletes takes links to other elements along. */
    SWEEPS
  }

  /**
   * A span with the values of a match put in.
   *
   * @param instance the span and its match
   * @param outcome from the picture at the other end to the span's right foot
   */
  record Filled<O, M>(RuleSchema.Instance<O, M> instance, M outcome) {}

  /** The two pictures, and what they share: L ← I → R. */
  Span<O, M> span();

  /** What it does beyond them. */
  Set<Trait> traits();

  /** The embedding of L without the facts whose value is replaced. */
  M unreplaced();

  /** The embedding of L without the deleted elements on which something could dangle. */
  M firm();

  /** The embedding of R without the elements that a step may merge or clone. */
  M steady();

  /** What its expressions, its creations and its clones look at; none if that may be anything. */
  Option<Seq<Reading<M>>> readings();

  /** The outlines of its inner rules, in their order. */
  Seq<Outline<O, M>> inner();

  /** The rule's own span at a match of L. Each computed value is a new unknown. */
  Either<Obstruction, RuleSchema.Instance<O, M>> at(M match);

  /** The two pictures alone, at a match of L. */
  Either<Obstruction, Filled<O, M>> forward(M match);

  /** The two pictures the other way round, at a match of R. A value that is lost is an unknown. */
  Either<Obstruction, Filled<O, M>> backward(M comatch);
}
