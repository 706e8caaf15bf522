package dev.poim.laws;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.poim.category.Coproduct;
import dev.poim.category.Coproducts;
import dev.poim.category.Obstruction;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;

/** Morphisms from a coproduct correspond one to one with tuples of legs. */
record CoproductLaws<O, M>(Coproducts<O, M> category) {
  private static final int MOST_PARTS = 3;

  /** Morphisms from the sum are enumerated only while there should be few. */
  private static final int MOST_COCONES = 300;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("coproduct: the injections are morphisms", this::injections),
        new Equation<>("coproduct: each cocone has exactly one copairing", this::universal));
  }

  private Seq<O> parts(Trial<O, M> trial) {
    return Vector.tabulate(
        trial.choices().below(MOST_PARTS + 1), i -> trial.let("part " + i, trial.object()));
  }

  private void injections(Trial<O, M> trial) {
    Seq<O> parts = parts(trial);
    for (Coproduct<O, M> sum : category.coproduct(parts)) {
      O object = trial.let("sum", sum.object());
      for (int i = 0; i < parts.size(); i++) {
        trial.requireMorphism("injection " + i, sum.injection(i), parts.get(i), object);
      }
    }
  }

  private void universal(Trial<O, M> trial) {
    Seq<O> parts = parts(trial);
    Either<Obstruction, Coproduct<O, M>> result = category.coproduct(parts);
    O x = trial.probe(parts.appendAll(result.map(sum -> trial.let("sum", sum.object()))));
    Seq<Seq<M>> legs = parts.map(part -> trial.morphisms(part, x));
    if (legs.exists(Seq::isEmpty)) {
      return;
    }
    Coproduct<O, M> sum = trial.existing(result);
    if (legs.map(Seq::size).product().longValue() > MOST_COCONES) {
      return;
    }
    var byLegs =
        Multimaps.index(
            trial.morphisms(sum.object(), x),
            u -> sum.injections().map(injection -> category.andThen(injection, u)));
    for (List<M> tuple : Lists.cartesianProduct(legs.map(Seq::toJavaList).toJavaList())) {
      Seq<M> cocone = trial.let("legs", Vector.ofAll(tuple));
      trial.requireUnique(Vector.ofAll(byLegs.get(cocone)), () -> sum.copair(x, cocone));
    }
  }
}
