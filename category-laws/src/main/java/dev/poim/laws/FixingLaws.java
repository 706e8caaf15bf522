package dev.poim.laws;

import dev.poim.category.Coproduct;
import dev.poim.category.Fixing;
import dev.poim.category.Isomorphism;
import dev.poim.category.PoimCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Fixing an object makes it rigid, and leaves a copy that was renamed apart free to move. */
record FixingLaws<O, M>(Fixing<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("fixing: a fixed object has only its identity", this::rigid),
        new Equation<>(
            "fixing: a copy renamed apart is isomorphic, and shares nothing movable", this::apart));
  }

  private void rigid(Trial<O, M> trial) {
    O g = trial.let("G", trial.object());
    PoimCategory<O, M> fixed = category.alsoFixing(g);
    trial.require(
        fixed.matches(g, g).toSeq().equals(Vector.of(category.identity(g))),
        "G has a morphism to itself that moves it");
    for (Coproduct<O, M> twice : fixed.coproduct(Vector.of(g, g))) {
      trial.require(
          trial.let("G + G", twice.object()).equals(g), "G + G is not G where G is fixed");
    }
  }

  private void apart(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    O g = trial.let("G", category.target(trial.arrowFrom(a)));
    Isomorphism<M> renaming = category.renameApart(a, g);
    O copy = trial.let("copy", category.target(renaming.forward()));
    trial.requireMorphism("forward", renaming.forward(), a, copy);
    trial.requireMorphism("backward", renaming.backward(), copy, a);
    trial.require(
        trial.areInverse(renaming.forward(), renaming.backward()),
        "the two arrows are not inverse");
    trial.require(
        category.alsoFixing(g).matches(copy, g).count() == trial.morphisms(a, g).size(),
        "fixing G changes the matches of the copy, so they share an element");
  }
}
