package dev.poim.rules;

import dev.poim.category.Coproduct;
import io.vavr.collection.Seq;

/**
 * A derivation of the low-level calculus.
 *
 * @param matches the k matches of L
 * @param steps for each match m_i, the step of the rule along L → G_i, where G_i is the image of
 *     m_i. The rule is renamed apart from G
 * @param gluing the coproduct of the local results H_i, in the category that also fixes G
 */
public record LowLevel<O, M>(Seq<M> matches, Seq<Step<O, M>> steps, Coproduct<O, M> gluing) {
  /** The query result H. */
  public O result() {
    return gluing.object();
  }
}
