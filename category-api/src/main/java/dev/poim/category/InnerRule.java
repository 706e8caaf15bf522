package dev.poim.category;

import io.vavr.collection.Seq;

/**
 * Where an inner rule applies, once its outer rule has a match.
 *
 * @param quantifier at how many of its matches
 * @param extension from the outer pattern to the inner one
 * @param condition on matches of the inner pattern
 * @param inner its own inner rules
 */
public record InnerRule<M>(
    Quantifier quantifier, M extension, Condition<M> condition, Seq<InnerRule<M>> inner) {
  /** How many extensions of the outer match take part in a step. */
  public enum Quantifier {
    /** All of them. There may be none. */
    EACH,
    /** One, and each choice is another step. With none, the outer match gives no step. */
    ONE
  }

  /** Is there a choice to make, here or further in? */
  public boolean hasChoice() {
    return quantifier == Quantifier.ONE || inner.exists(InnerRule::hasChoice);
  }
}
