package dev.poim.laws;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Isomorphism;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Representatives are equal exactly where their objects are isomorphic. */
record CanonicalFormLaws<O, M>(CanonicalForms<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "canonical form: it is isomorphic to its object, and the same for its whole class",
            this::decides));
  }

  private void decides(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    O b = trial.let("B", trial.relative(a));
    Isomorphism<M> form = category.canonicalForm(a);
    O first = trial.let("form of A", category.target(form.forward()));
    O second = form(trial, "B", b);
    trial.requireMorphism("forward", form.forward(), a, first);
    trial.require(
        trial.areInverse(form.forward(), form.backward()), "the two arrows are not inverse");
    trial.require(
        first.equals(second) == trial.areIsomorphic(a, b),
        "the forms must be equal exactly if A and B are isomorphic");
    trial.forTwins(
        a,
        (one, other) ->
            trial.require(
                form(trial, "A", one).equals(form(trial, "B", other)),
                "A and B differ only in their names, yet their forms differ"));
  }

  private O form(Trial<O, M> trial, String name, O object) {
    return trial.let("form of " + name, category.target(category.canonicalForm(object).forward()));
  }
}
