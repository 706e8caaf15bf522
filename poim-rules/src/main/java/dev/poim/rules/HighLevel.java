package dev.poim.rules;

import dev.poim.category.Coproduct;
import dev.poim.category.Coproducts;
import dev.poim.category.Cospan;
import dev.poim.category.Images;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushouts;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.function.Function;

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
    Function<O, Either<Obstruction, Coproduct<O, M>>> copies =
        object -> category.coproduct(Vector.fill(matches.size(), object));
    return copies
        .apply(rule.leftFoot())
        .flatMap(
            kL ->
                copies
                    .apply(rule.apex())
                    .flatMap(
                        kK ->
                            copies
                                .apply(rule.rightFoot())
                                .flatMap(
                                    kR -> {
                                      Seq<M> injections = kK.injections();
                                      M kl =
                                          kL.copair(
                                              kK.object(),
                                              injections.map(
                                                  into -> category.andThen(rule.left(), into)));
                                      M kr =
                                          kR.copair(
                                              kK.object(),
                                              injections.map(
                                                  into -> category.andThen(rule.right(), into)));
                                      return Step.of(
                                              category,
                                              Cospan.of(category, kl, kr),
                                              kL.copair(data, matches))
                                          .map(step -> new HighLevel<>(matches, kL, kK, kR, step));
                                    })));
  }
}
