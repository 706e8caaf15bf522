package dev.poim.laws;

import dev.poim.category.Isomorphism;
import dev.poim.category.Isomorphisms;
import dev.poim.category.Obstruction;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/** The isomorphism test agrees with brute force, and its witness is one. */
record IsomorphismLaws<O, M>(Isomorphisms<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("isomorphism: one is found exactly where there is one", this::decides));
  }

  private void decides(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    O b = trial.let("B", trial.relative(a));
    Either<Obstruction, Isomorphism<M>> answer = category.isomorphism(a, b);
    if (answer.isLeft()) {
      trial.require(
          !trial.areIsomorphic(a, b), "A and B are isomorphic, yet it says: " + answer.getLeft());
    }
    for (Isomorphism<M> witness : answer) {
      trial.requireMorphism("forward", witness.forward(), a, b);
      trial.requireMorphism("backward", witness.backward(), b, a);
      trial.require(
          trial.areInverse(witness.forward(), witness.backward()),
          "the two arrows are not inverse");
    }
    trial.forTwins(
        a,
        (one, other) ->
            trial.require(
                category.isomorphism(one, other).isRight(),
                "A and B differ only in their names, yet it finds no isomorphism"));
  }
}
