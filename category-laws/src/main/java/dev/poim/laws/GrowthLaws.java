package dev.poim.laws;

import dev.poim.category.Condition;
import dev.poim.category.Saturable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Incremental matching misses nothing. */
record GrowthLaws<O, M>(Saturable<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "growth: the old matches and the new ones are all the matches", this::misses));
  }

  private void misses(Trial<O, M> trial) {
    O pattern = trial.let("pattern", trial.object());
    O before =
        trial.let(
            "G",
            trial.choices().below(2) == 0
                ? trial.object()
                : category.target(trial.arrowFrom(pattern)));
    M growth = trial.extension(before);
    O after = trial.let("G'", category.target(growth));
    Seq<M> found = category.newMatches(pattern, growth, Condition.always()).toSeq();
    trial.require(found.distinct().size() == found.size(), "a new match comes twice");
    trial.require(
        found
            .appendAll(trial.morphisms(pattern, before).map(old -> category.andThen(old, growth)))
            .toJavaSet()
            .equals(trial.morphisms(pattern, after).toJavaSet()),
        "the new matches are " + found);
  }
}
