package dev.poim.laws;

import com.google.common.collect.Multimaps;
import dev.poim.category.Colimit;
import dev.poim.category.FiniteColimits;
import dev.poim.category.Obstruction;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/** Morphisms from a coequalizer correspond one to one with the morphisms that coequalize. */
record ColimitLaws<O, M>(FiniteColimits<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("coequalizer: each cocone has exactly one mediating map", this::universal));
  }

  private void universal(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    O b = category.target(f);
    M g = trial.let("g", trial.choices().among(trial.morphisms(a, b)));
    Either<Obstruction, Colimit<O, M>> result = category.coequalizer(f, g);
    for (Colimit<O, M> colimit : result) {
      M q = trial.let("q", colimit.leg(1));
      trial.require(category.andThen(f, q).equals(category.andThen(g, q)), "f ; q is not g ; q");
    }
    O x = trial.probe(Vector.of(b).appendAll(result.map(Colimit::object)));
    Seq<M> cocones =
        trial.morphisms(b, x).filter(h -> category.andThen(f, h).equals(category.andThen(g, h)));
    if (cocones.isEmpty()) {
      return;
    }
    Colimit<O, M> colimit = trial.existing(result);
    var byLeg =
        Multimaps.index(
            trial.morphisms(colimit.object(), x), u -> category.andThen(colimit.leg(1), u));
    for (M h : cocones) {
      trial.requireUnique(
          Vector.ofAll(byLeg.get(trial.let("h", h))),
          () -> colimit.mediate(x, Vector.of(category.andThen(f, h), h)));
    }
  }
}
