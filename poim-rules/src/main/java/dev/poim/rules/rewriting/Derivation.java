package dev.poim.rules.rewriting;

import dev.poim.category.Complement;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushout;
import dev.poim.category.Pushouts;
import dev.poim.category.Span;
import io.vavr.control.Either;

/**
 * One rewriting step, with its whole diagram. The semantics differ in the left square.
 *
 * <pre>
 *   L &lt;--l-- I --r--&gt; R
 *  m|        |k  PO   |n
 *   G &lt;--d-- D --h--&gt; H
 * </pre>
 *
 * @param rule the top row. Under SPO, if the match deletes part of I, it is the rule that is left
 *     without that part
 * @param m the match
 * @param complement the left square
 * @param pushout the right square
 * @param data G
 * @param context D
 */
public record Derivation<O, M>(
    Span<O, M> rule, M m, Complement<M> complement, Pushout<O, M> pushout, O data, O context) {
  /** The arrow k: I → D. */
  public M k() {
    return complement.k();
  }

  /** The arrow d: D → G. */
  public M d() {
    return complement.d();
  }

  /** The comatch n: R → H. */
  public M n() {
    return pushout.first();
  }

  /** The arrow h: D → H. */
  public M h() {
    return pushout.second();
  }

  /** H. */
  public O result() {
    return pushout.object();
  }

  /** Completes a left square by the pushout on the right. */
  static <O, M> Either<Obstruction, Derivation<O, M>> glue(
      Pushouts<O, M> category, Span<O, M> rule, M match, Complement<M> complement) {
    return category
        .pushout(rule.right(), complement.k())
        .map(
            square ->
                new Derivation<>(
                    rule,
                    match,
                    complement,
                    square,
                    category.target(match),
                    category.target(complement.k())));
  }
}
