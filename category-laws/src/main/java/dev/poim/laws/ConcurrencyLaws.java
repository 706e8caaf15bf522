package dev.poim.laws;

import dev.poim.category.Pullback;
import dev.poim.category.Span;
import dev.poim.category.outline.AnalysableCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** The two theorems on double pushouts that an analysis of rules rests on. */
record ConcurrencyLaws<O, M>(AnalysableCategory<O, M> category) {
  /** A step G ← D → H, with the comatch of its rule. */
  private record Step<M>(M d, M h, M n) {}

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "local Church-Rosser: independent steps can be taken in either order",
            this::churchRosser),
        new Equation<>(
            "concurrency: two steps are one step of the rule composed along their overlap",
            this::concurrency));
  }

  private M union(O whole, Seq<M> parts) {
    return category
        .image(category.coproduct(parts.map(category::source)).get().copair(whole, parts))
        .embedding();
  }

  private M somePart(Trial<O, M> trial, O whole) {
    return union(whole, category.facts(whole).filter(fact -> trial.choices().below(2) == 1));
  }

  /** A rule whose pattern is a part of an object. It deletes some of that, and creates a little. */
  private Span<O, M> rule(Trial<O, M> trial, String name, M match) {
    M left = somePart(trial, category.source(match));
    return trial.let(name, Span.of(category, left, trial.extension(category.source(left))));
  }

  /** A step of DPO, whose left square is a pullback too: nothing that it deletes is left. */
  private Option<Step<M>> step(Span<O, M> rule, M match) {
    return category
        .minimalPushoutComplement(rule.left(), match)
        .toOption()
        .filter(
            rest ->
                category
                    .corestrict(category.pullback(match, rest.d()).first(), rule.left())
                    .isDefined())
        .flatMap(
            rest ->
                category
                    .pushout(rule.right(), rest.k())
                    .map(square -> new Step<>(rest.d(), square.second(), square.first()))
                    .toOption())
        .filter(step -> category.isEmbedding(step.h));
  }

  private Option<M> through(M f, Step<M> step) {
    return category.corestrict(f, step.d).map(kept -> category.andThen(kept, step.h));
  }

  /**
   * Where facts are sets, a step may create one that is there. The theorems are about those that do
   * not.
   */
  private boolean createsAnew(Span<O, M> rule, Step<M> step) {
    return category.size(category.target(step.h)) - category.size(category.source(step.h))
        == category.size(rule.rightFoot()) - category.size(rule.apex());
  }

  private void requireSame(Trial<O, M> trial, Step<M> one, Step<M> other) {
    trial.require(
        category
            .target(category.canonicalForm(trial.let("X", category.target(one.h))).forward())
            .equals(
                category.target(
                    category.canonicalForm(trial.let("Y", category.target(other.h))).forward())),
        "X and Y are not isomorphic");
  }

  private void churchRosser(Trial<O, M> trial) {
    O start = trial.let("G", trial.object());
    M m1 = somePart(trial, start);
    M m2 = somePart(trial, start);
    Span<O, M> first = rule(trial, "first", m1);
    Span<O, M> second = rule(trial, "second", m2);
    for (Step<M> one : step(first, m1).filter(taken -> createsAnew(first, taken))) {
      for (Step<M> other : step(second, m2).filter(taken -> createsAnew(second, taken))) {
        Option<M> later2 = through(m2, one);
        Option<M> later1 = through(m1, other);
        if (later1.isDefined() && later2.isDefined()) {
          Option<Step<M>> x = step(second, later2.get());
          Option<Step<M>> y = step(first, later1.get());
          trial.require(x.isDefined() == y.isDefined(), "only one of the two orders can be taken");
          x.forEach(last -> requireSame(trial, last, y.get()));
        }
      }
    }
  }

  private void concurrency(Trial<O, M> trial) {
    M m1 = somePart(trial, trial.let("G", trial.object()));
    // A span cannot hand a value on from a fact that it deletes; a composite has a parameter for
    // that.
    if (category.outlining().exists(model -> model.hasUnknowns(category.target(m1)))) {
      return;
    }
    Span<O, M> first = rule(trial, "first", m1);
    for (Step<M> one : step(first, m1).filter(taken -> createsAnew(first, taken))) {
      O middle = trial.let("H", category.target(one.h));
      M m2 = somePart(trial, middle);
      Span<O, M> second = rule(trial, "second", m2);
      for (Step<M> other : step(second, m2)) {
        M overlap = union(middle, Vector.of(one.n, m2));
        trial.let("E", category.source(overlap));
        Option<Step<M>> inOverlap = step(second, category.corestrict(m2, overlap).get());
        trial.require(inOverlap.isDefined(), "the second rule applies in H, but not in E");
        Pullback<O, M> old = category.pullback(overlap, one.h);
        M match = union(category.target(m1), Vector.of(m1, category.andThen(old.second(), one.d)));
        Pullback<O, M> kept = category.pullback(old.first(), inOverlap.get().d);
        Span<O, M> composite =
            Span.of(
                category,
                category
                    .corestrict(
                        category.andThen(category.andThen(kept.first(), old.second()), one.d),
                        match)
                    .get(),
                category.andThen(kept.second(), inOverlap.get().h));
        Option<Step<M>> whole = step(trial.let("composite", composite), match);
        trial.require(whole.isDefined(), "the composite does not apply");
        requireSame(trial, whole.get(), other);
      }
    }
  }
}
