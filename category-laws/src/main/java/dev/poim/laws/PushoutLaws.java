package dev.poim.laws;

import com.google.common.collect.Multimaps;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushout;
import dev.poim.category.Pushouts;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;

/** Morphisms from a pushout correspond one to one with commuting pairs of legs. */
record PushoutLaws<O, M>(Pushouts<O, M> category) {
  /** Morphisms from the pushout are enumerated only while there should be few. */
  private static final int MOST_PAIRS = 2_000;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("pushout: it exists along an extension", this::existence),
        new Equation<>("pushout: the square commutes", this::commutes),
        new Equation<>("pushout: each cocone has exactly one mediating map", this::universal));
  }

  private void existence(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.let("f", trial.extension(a));
    trial.let("B", category.target(f));
    M g = trial.arrow("g", a, "C");
    trial.existing(category.pushout(f, g));
    trial.existing(category.pushout(g, f));
  }

  private void commutes(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    M g = trial.arrow("g", a, "C");
    for (Pushout<O, M> square : category.pushout(f, g)) {
      O d = trial.let("D", square.object());
      trial.requireMorphism("first", square.first(), category.target(f), d);
      trial.requireMorphism("second", square.second(), category.target(g), d);
      trial.require(
          category.andThen(f, square.first()).equals(category.andThen(g, square.second())),
          "f ; first is not g ; second, so the pushout glues too little");
    }
  }

  private void universal(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    M g = trial.arrow("g", a, "C");
    Either<Obstruction, Pushout<O, M>> result = category.pushout(f, g);
    Seq<O> ends = Vector.of(category.target(f), category.target(g));
    O x = trial.probe(ends.appendAll(result.map(square -> trial.let("D", square.object()))));
    Seq<M> fromB = trial.morphisms(ends.get(0), x);
    Seq<M> fromC = trial.morphisms(ends.get(1), x);
    if (fromB.isEmpty() || fromC.isEmpty() || (long) fromB.size() * fromC.size() > MOST_PAIRS) {
      return;
    }
    var onA = Multimaps.index(fromC, leg -> category.andThen(g, leg));
    Seq<List<M>> cocones =
        fromB.flatMap(b -> Vector.ofAll(onA.get(category.andThen(f, b))).map(c -> List.of(b, c)));
    if (cocones.isEmpty()) {
      return;
    }
    Pushout<O, M> square = trial.existing(result);
    var byLegs =
        Multimaps.index(
            trial.morphisms(square.object(), x),
            u ->
                List.of(category.andThen(square.first(), u), category.andThen(square.second(), u)));
    for (List<M> cocone : cocones) {
      M b = trial.let("leg from B", cocone.get(0));
      M c = trial.let("leg from C", cocone.get(1));
      trial.requireUnique(Vector.ofAll(byLegs.get(cocone)), () -> square.mediate(b, c));
    }
  }
}
