package dev.poim.laws;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.Isomorphisms;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.Rate;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.inplace.InPlaceRewriting;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Recipe.Deleting;
import dev.poim.category.inplace.SettlingSchema;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Steps that are taken in place come to what the diagrams do. */
record WorkspaceLaws<O, M>(InPlaceRewriting<O, M> category) {
  private static final int ROUNDS = 2;
  private static final int MOST_MATCHES = 12;
  private static final int MOST_RULES = 500;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "workspace: its steps are those of the definition, step after step",
            this::agreesOnASpan),
        new Equation<>(
            "workspace: so are those of the model's own rules, which merge, clone and nest",
            this::agreesOnASchema),
        new Equation<>("workspace: it takes steps without the definition", this::takesStepsItself));
  }

  /** An engine that compiles nothing, or leaves all to the definition, would agree with it too. */
  private void takesStepsItself(Trial<O, M> trial) {
    SplittableRandom random = new SplittableRandom(0);
    trial.require(
        IntStream.range(0, MOST_RULES)
            .anyMatch(rule -> takesAStepItself(trial.with(random::nextInt))),
        "it took no step of %d rules itself, so the other laws have shown nothing"
            .formatted(MOST_RULES));
  }

  private boolean takesAStepItself(Trial<O, M> trial) {
    O kept = trial.object();
    Span<O, M> rule = Span.of(category, trial.extension(kept), trial.extension(kept));
    Counted<O, M> definition =
        new Counted<>(new Squares<>(category, Either.left(rule), Deleting.EXACT));
    return compile(category.workspace(rule.leftFoot()), definition, Condition.always())
        .exists(steps -> steps.takeAny() && definition.calls == 0);
  }

  private void agreesOnASpan(Trial<O, M> trial) {
    O kept = trial.let("I", trial.object());
    M l = trial.choices().below(4) == 3 ? trial.arrowFrom(kept) : trial.extension(kept);
    M r = trial.choices().below(4) == 3 ? trial.arrowFrom(kept) : trial.extension(kept);
    agrees(trial, Either.left(trial.let("rule", Span.of(category, l, r))), category.target(l));
  }

  private void agreesOnASchema(Trial<O, M> trial) {
    for (RuleSchema<O, M> schema : trial.schema()) {
      if (trial.let("rule", schema) instanceof SettlingSchema<O, M> nested) {
        Seq<M> inner = nested.inner().map(InnerRule::extension);
        agrees(
            trial, Either.right(schema), inner.map(category::target).getOrElse(schema.pattern()));
      }
    }
  }

  private Option<Steps<O, M>> compile(
      Workspace<O, M> workspace, Counted<O, M> definition, Condition<M> condition) {
    Squares<O, M> squares = definition.squares;
    return workspace.compile(
        new Recipe<>(
            squares.rule(),
            condition,
            squares.deleting(),
            new Rate.Constant<>(1),
            definition,
            Option.none()));
  }

  /** The data holds an image of the given object. */
  private void agrees(Trial<O, M> trial, Either<Span<O, M>, RuleSchema<O, M>> rule, O matched) {
    O pattern = rule.fold(Span::leftFoot, RuleSchema::pattern);
    Squares<O, M> squares =
        new Squares<>(
            category,
            rule,
            trial.let("deleting", trial.choices().among(Vector.of(Deleting.values()))));
    Condition<M> condition =
        trial.let("condition", new ConditionLaws<>(category).condition(trial, pattern, 2));
    Workspace<O, M> workspace =
        category.workspace(
            category.target(trial.extension(category.target(trial.arrowFrom(matched)))));
    for (Steps<O, M> steps : compile(workspace, new Counted<>(squares), condition)) {
      for (int round = 0; round < ROUNDS; round++) {
        O data = trial.let("G", workspace.current());
        Seq<M> matches = category.matches(pattern, data, condition).toSeq();
        trial.require(
            steps.countMatches() == matches.size() && steps.hasMatch() != matches.isEmpty(),
            "the matches are not " + matches);
        if (matches.size() > MOST_MATCHES) {
          return;
        }
        List<O> expected =
            trial.let(
                "by the definition",
                matches.flatMap(squares::occurrences).flatMap(squares::step).toJavaList());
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

  private static final class Counted<O, M> implements Recipe.Definition<O, M> {
    final Squares<O, M> squares;
    int calls;

    Counted(Squares<O, M> squares) {
      this.squares = squares;
    }

    @Override
    public Either<Obstruction, O> step(Occurrence<M> occurrence) {
      calls++;
      return squares.step(occurrence);
    }

    @Override
    public Either<Obstruction, O> parallelStep(O data, Seq<Occurrence<M>> occurrences) {
      throw new UnsupportedOperationException("these laws take single steps");
    }
  }
}
