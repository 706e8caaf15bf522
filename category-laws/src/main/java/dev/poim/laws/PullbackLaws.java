package dev.poim.laws;

import com.google.common.collect.Multimaps;
import dev.poim.category.Pullback;
import dev.poim.category.Pullbacks;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;

/** Morphisms into a pullback correspond one to one with commuting pairs of legs. */
record PullbackLaws<O, M>(Pullbacks<O, M> category) {
  private static final int MOST_PAIRS = 2_000;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "pullback: the square commutes, and each cone has exactly one mediating map",
            this::universal));
  }

  private void universal(Trial<O, M> trial) {
    M f = trial.arrow("f", trial.let("B", trial.object()), "D");
    M g = trial.let("g", trial.arrowInto(category.target(f), f));
    O c = trial.let("C", category.source(g));
    Pullback<O, M> square = category.pullback(f, g);
    O p = trial.let("P", square.object());
    trial.require(
        category.andThen(square.first(), f).equals(category.andThen(square.second(), g)),
        "first ; f is not second ; g");
    O x = trial.let("X", trial.choices().among(Vector.of(trial.object(), category.source(f), c)));
    Seq<M> toB = trial.morphisms(x, category.source(f));
    Seq<M> toC = trial.morphisms(x, c);
    if ((long) toB.size() * toC.size() > MOST_PAIRS) {
      return;
    }
    var byLegs =
        Multimaps.index(
            trial.morphisms(x, p),
            u ->
                List.of(category.andThen(u, square.first()), category.andThen(u, square.second())));
    var onD = Multimaps.index(toC, leg -> category.andThen(leg, g));
    for (M one : toB) {
      for (M other : onD.get(category.andThen(trial.let("leg to B", one), f))) {
        trial.requireUnique(
            Vector.ofAll(byLegs.get(List.of(one, trial.let("leg to C", other)))),
            () -> square.mediate(one, other));
      }
    }
  }
}
