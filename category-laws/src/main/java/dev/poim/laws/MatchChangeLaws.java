package dev.poim.laws;

import com.google.common.collect.ImmutableMultiset;
import dev.poim.category.Condition;
import dev.poim.category.IncrementalMatching;
import dev.poim.category.MatchChange;
import dev.poim.category.Span;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Incremental matching finds what matching from scratch does. */
record MatchChangeLaws<O, M>(IncrementalMatching<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("incremental matching: it agrees with three whole searches", this::agrees));
  }

  private void agrees(Trial<O, M> trial) {
    O pattern = trial.let("pattern", trial.object());
    O context =
        trial.let(
            "D",
            trial.choices().below(2) == 0
                ? trial.object()
                : category.target(trial.arrowFrom(pattern)));
    Span<O, M> step =
        trial.let("step", Span.of(category, trial.arrowFrom(context), trial.arrowFrom(context)));
    Condition<M> condition =
        trial.let("condition", new ConditionLaws<>(category).condition(trial, pattern, 2));
    MatchChange<M> expected = MatchChange.of(category, pattern, condition, step);
    MatchChange<M> found = trial.let("found", category.matchChange(pattern, condition, step));
    trial.require(
        ImmutableMultiset.copyOf(found.vanished())
                .equals(ImmutableMultiset.copyOf(expected.vanished()))
            && ImmutableMultiset.copyOf(found.appeared())
                .equals(ImmutableMultiset.copyOf(expected.appeared())),
        "the change is " + expected);
  }
}
