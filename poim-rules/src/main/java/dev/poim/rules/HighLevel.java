package dev.poim.rules;

import dev.poim.category.Copies;
import dev.poim.category.Coproduct;
import dev.poim.category.Coproducts;
import dev.poim.category.Cospan;
import dev.poim.category.Images;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushouts;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/**
 * A derivation of the high-level calculus: one step of the rule kL → kK ← kR.
 *
 * @param matches the k matches of L
 * @param patterns kL
 * @param apexes kK
 * @param templates kR
 * @param step the step, along the copairing of the matches
 */
public record HighLevel<O, M>(
    Seq<M> matches,
    Coproduct<O, M> patterns,
    Coproduct<O, M> apexes,
    Coproduct<O, M> templates,
    Step<O, M> step) {
  /** The query result H. */
  public O result() {
    return step.result();
  }

  static <O, M, C extends Coproducts<O, M> & Pushouts<O, M> & Images<O, M>>
      Either<Obstruction, HighLevel<O, M>> derive(
          C category, Cospan<O, M> rule, O data, Seq<M> matches) {
    //  kL --kl--> kK <--kr-- kR
    //  m|    PO    |    IM    |
    //   G -------> D <------- H
    Seq<O> row = Vector.of(rule.leftFoot(), rule.apex(), rule.rightFoot());
    return Copies.of(category, matches.size(), row)
        .flatMap(
            k -> {
              Cospan<O, M> copies =
                  Cospan.of(category, k.arrow(rule.left()), k.arrow(rule.right()));
              M m = k.sum(rule.leftFoot()).copair(data, matches);
              return Step.of(category, copies, m)
                  .map(
                      step ->
                          new HighLevel<>(
                              matches,
                              k.sum(rule.leftFoot()),
                              k.sum(rule.apex()),
                              k.sum(rule.rightFoot()),
                              step));
            });
  }
}
