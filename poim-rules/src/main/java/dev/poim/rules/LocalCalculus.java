package dev.poim.rules;

import dev.poim.category.Coproduct;
import dev.poim.category.Cospan;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The low-level calculus of one rule on one graph G. */
final class LocalCalculus<O, M> {
  private final PoimCategory<O, M> fixingData;
  private final PoimCategory<O, M> category;
  private final M toPattern;
  private final Cospan<O, M> rule;

  /**
   * Every step is taken in the category that fixes G, so a new element is new for all of G and the
   * gluing cannot capture it. The rule must first give up the names that it shares with G.
   */
  LocalCalculus(PoimCategory<O, M> category, Cospan<O, M> original, O data) {
    M fromApex = category.renameApart(original.apex(), data).forward();
    M toTemplate = category.renameApart(original.rightFoot(), data).backward();
    this.category = category;
    this.fixingData = category.alsoFixing(data);
    this.toPattern = category.renameApart(original.leftFoot(), data).backward();
    // Composing in the category that fixes G has it check the two arrows once, not at each match.
    UnaryOperator<M> admit =
        arrow -> fixingData.andThen(arrow, fixingData.identity(category.target(arrow)));
    this.rule =
        Cospan.of(
            category,
            admit.apply(category.andThen(toPattern, category.andThen(original.left(), fromApex))),
            admit.apply(
                category.andThen(toTemplate, category.andThen(original.right(), fromApex))));
  }

  Either<Obstruction, LowLevel<O, M>> derive(Seq<M> matches) {
    return steps(matches, step -> step)
        .flatMap(
            steps ->
                fixingData
                    .coproduct(steps.map(Step::result))
                    .map(gluing -> new LowLevel<>(matches, steps, gluing)));
  }

  /** The same result, holding on to no step. */
  Either<Obstruction, O> result(Matches<M> matches) {
    return steps(matches.toSeq(), Step::result)
        .flatMap(fixingData::coproduct)
        .map(Coproduct::object);
  }

  private <T> Either<Obstruction, Seq<T>> steps(Seq<M> matches, Function<Step<O, M>, T> keep) {
    List<T> kept = new ArrayList<>();
    for (M match : matches) {
      M local = category.image(category.andThen(toPattern, match)).cover();
      Either<Obstruction, Step<O, M>> step = Step.of(fixingData, rule, local);
      if (step.isLeft()) {
        return Either.left(step.getLeft());
      }
      kept.add(keep.apply(step.get()));
    }
    return Either.right(Vector.ofAll(kept));
  }
}
