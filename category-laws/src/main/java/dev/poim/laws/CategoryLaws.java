package dev.poim.laws;

import dev.poim.category.Category;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Identity and associativity. */
record CategoryLaws<O, M>(Category<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("category: identities change nothing", this::identity),
        new Equation<>("category: a composite is a morphism", this::closure),
        new Equation<>("category: composition is associative", this::associativity));
  }

  private void identity(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    trial.requireMorphism("id", category.identity(a), a, a);
    trial.require(category.source(f).equals(a), "f does not start from A");
    trial.require(category.andThen(category.identity(a), f).equals(f), "id ; f is not f");
    trial.require(
        category.andThen(f, category.identity(category.target(f))).equals(f), "f ; id is not f");
  }

  private void closure(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    M g = trial.arrow("g", category.target(f), "C");
    trial.requireMorphism("f ; g", category.andThen(f, g), a, category.target(g));
  }

  private void associativity(Trial<O, M> trial) {
    M f = trial.arrow("f", trial.let("A", trial.object()), "B");
    M g = trial.arrow("g", category.target(f), "C");
    M h = trial.arrow("h", category.target(g), "D");
    trial.require(
        category
            .andThen(category.andThen(f, g), h)
            .equals(category.andThen(f, category.andThen(g, h))),
        "(f ; g) ; h is not f ; (g ; h)");
  }
}
