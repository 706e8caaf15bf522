package dev.poim.laws;

import dev.poim.category.Condition;
import dev.poim.category.Images;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.category.Matching;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** A matcher that prunes by a condition finds what testing each morphism finds. */
record ConditionLaws<O, M>(Matching<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "matching: a condition keeps exactly the matches that satisfy it", this::prunes));
  }

  private void prunes(Trial<O, M> trial) {
    O pattern = trial.let("pattern", trial.object());
    O data =
        trial.let(
            "data", category.target(trial.extension(category.target(trial.arrowFrom(pattern)))));
    Condition<M> condition = trial.let("condition", condition(trial, pattern, 2));
    Matching<O, M> bruteForce = new BruteForce<>(category, trial);
    Seq<M> expected = bruteForce.matches(pattern, data, condition).toSeq();
    Matches<M> found = category.matches(pattern, data, condition);
    trial.require(
        found.toSeq().toJavaSet().equals(expected.toJavaSet()) && found.count() == expected.size(),
        "the matches are not " + expected);
    for (M match : trial.morphisms(pattern, data)) {
      trial.require(
          category.satisfies(trial.let("m", match), condition) == expected.contains(match),
          "satisfies is wrong on m");
    }
  }

  Condition<M> condition(Trial<O, M> trial, O pattern, int depth) {
    if (depth == 0 || trial.choices().below(4) == 0) {
      return category instanceof Images<?, ?>
          ? Condition.mode(trial.choices().among(Vector.of(MatchMode.values())))
          : Condition.always();
    }
    M extension =
        trial.choices().below(3) == 2 ? trial.arrowFrom(pattern) : trial.extension(pattern);
    Condition<M> exists =
        Condition.exists(extension, condition(trial, category.target(extension), depth - 1));
    return switch (trial.choices().below(4)) {
      case 0 -> exists;
      case 1 -> exists.negate();
      case 2 -> exists.and(condition(trial, pattern, depth - 1));
      default -> exists.negate().or(condition(trial, pattern, depth - 1));
    };
  }

  private record BruteForce<O, M>(Matching<O, M> category, Trial<O, M> trial)
      implements Matching<O, M> {
    @Override
    public O source(M f) {
      return category.source(f);
    }

    @Override
    public O target(M f) {
      return category.target(f);
    }

    @Override
    public M identity(O object) {
      return category.identity(object);
    }

    @Override
    public M andThen(M f, M g) {
      return category.andThen(f, g);
    }

    @Override
    public Matches<M> matches(O pattern, O data) {
      return Matches.of(trial.morphisms(pattern, data));
    }

    @Override
    public boolean isOfMode(M match, MatchMode mode) {
      return category.isOfMode(match, mode);
    }
  }
}
