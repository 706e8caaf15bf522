package dev.poim.laws;

import com.google.common.collect.Iterables;
import dev.poim.category.Complement;
import dev.poim.category.Condition;
import dev.poim.category.Isomorphisms;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.Pullback;
import dev.poim.category.Pushout;
import dev.poim.category.Rate;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Span;
import dev.poim.category.inplace.InPlaceRewriting;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** Steps that are taken in place come to what the diagrams do. */
record WorkspaceLaws<O, M>(InPlaceRewriting<O, M> category) {
  private static final int ROUNDS = 2;
  private static final int MOST_MATCHES = 12;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "workspace: its steps are those of the definition, step after step", this::agrees));
  }

  private void agrees(Trial<O, M> trial) {
    O kept = trial.let("I", trial.object());
    Recipe.Deleting deleting =
        trial.let("deleting", trial.choices().among(Vector.of(Recipe.Deleting.values())));
    M l = trial.choices().below(4) == 3 ? trial.arrowFrom(kept) : trial.extension(kept);
    Span<O, M> rule =
        trial.let(
            "rule",
            Span.of(
                category,
                l,
                trial.choices().below(4) == 3 ? trial.arrowFrom(kept) : trial.extension(kept)));
    Condition<M> condition =
        trial.let("condition", new ConditionLaws<>(category).condition(trial, rule.leftFoot(), 2));
    Workspace<O, M> workspace =
        category.workspace(
            category.target(trial.extension(category.target(trial.arrowFrom(rule.leftFoot())))));
    Recipe.Definition<O, M> definition = new Squares<>(category, rule, deleting);
    for (Steps<O, M> steps :
        workspace.compile(
            new Recipe<>(
                Either.left(rule),
                condition,
                deleting,
                new Rate.Constant<>(1),
                definition,
                Option.none()))) {
      for (int round = 0; round < ROUNDS; round++) {
        O data = trial.let("G", workspace.current());
        Seq<M> matches = category.matches(rule.leftFoot(), data, condition).toSeq();
        trial.require(
            steps.countMatches() == matches.size() && steps.hasMatch() != matches.isEmpty(),
            "the matches are not " + matches);
        List<O> expected =
            trial.let(
                "by the definition",
                matches.flatMap(match -> definition.step(Occurrence.of(match))).toJavaList());
        if (matches.size() > MOST_MATCHES) {
          return;
        }
        List<O> found = trial.let("in place", new ArrayList<>());
        steps.forEach(() -> found.add(workspace.current()));
        trial.require(workspace.current().equals(data), "a step is not undone");
        List<O> unpaired = new ArrayList<>(expected);
        for (O result : found) {
          int partner = Iterables.indexOf(unpaired, other -> areAlike(trial, result, other));
          trial.require(partner >= 0, "the definition does not give " + result);
          unpaired.remove(partner);
        }
        trial.require(
            unpaired.isEmpty() && steps.takeAny() != found.isEmpty(), "a step is missing");
      }
    }
  }

  @SuppressWarnings("unchecked") // A category has one object type and one morphism type.
  private boolean areAlike(Trial<O, M> trial, O first, O second) {
    return category instanceof Isomorphisms<?, ?> quick
        ? ((Isomorphisms<O, M>) quick).isomorphism(first, second).isRight()
        : trial.areIsomorphic(first, second);
  }

  /** The four semantics, straight from their squares. */
  private record Squares<O, M>(
      RewritingCategory<O, M> category, Span<O, M> rule, Recipe.Deleting deleting)
      implements Recipe.Definition<O, M> {
    @Override
    public Either<Obstruction, O> step(Occurrence<M> occurrence) {
      M l = rule.left();
      M m = occurrence.match();
      Either<Obstruction, Complement<M>> complement =
          switch (deleting) {
            case MINIMAL -> category.minimalPushoutComplement(l, m);
            case EXACT ->
                category
                    .minimalPushoutComplement(l, m)
                    .filterOrElse(
                        square ->
                            category
                                .corestrict(category.pullback(m, square.d()).first(), l)
                                .isDefined(),
                        square -> Obstruction.of("the square is no pullback"));
            case IN_CONTEXT -> category.finalPullbackComplement(l, m);
            case FORCED -> Either.left(Obstruction.of("the left arrow is no embedding"));
          };
      return deleting == Recipe.Deleting.FORCED && category.isEmbedding(l)
          ? forced(l, rule.right(), m)
          : complement
              .flatMap(square -> category.pushout(rule.right(), square.k()))
              .map(Pushout::object);
    }

    /** What the match deletes of I goes from R too. */
    private Either<Obstruction, O> forced(M l, M r, M m) {
      M rest = category.remainder(l, m).embedding();
      M kept = category.andThen(l, m);
      return category
          .corestrict(kept, rest)
          .map(k -> category.pushout(r, k).map(Pushout::object))
          .getOrElse(
              () -> {
                Pullback<O, M> smaller =
                    category.pullback(
                        r,
                        category.remainder(category.pullback(kept, rest).first(), r).embedding());
                return forced(category.andThen(smaller.first(), l), smaller.second(), m);
              });
    }

    @Override
    public Either<Obstruction, O> parallelStep(O data, Seq<Occurrence<M>> occurrences) {
      throw new UnsupportedOperationException("this law takes single steps");
    }
  }
}
