package dev.poim.rules.analysis;

import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.category.Matching;
import dev.poim.category.Overlapping;
import dev.poim.category.Span;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Dpo;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Moves conditions along arrows and over rules (Habel and Pennemann, 2009). */
record Shifting<O, M>(Setting<O, M> setting) {
  static <M> Condition<M> never() {
    return Condition.<M>always().negate();
  }

  /**
   * For b: P → Q, the condition that holds of m exactly when the given one holds of b ; m.
   *
   * <pre>
   *   P --a--&gt; X
   *  b|   PO   |
   *   Q -----&gt; Y
   * </pre>
   */
  Condition<M> along(M b, Condition<M> condition) {
    if (condition instanceof Condition.Not<M> not) {
      return along(b, not.inner()).negate();
    }
    if (condition instanceof Condition.All<M> all) {
      return new Condition.All<>(all.parts().map(part -> along(b, part)));
    }
    if (condition instanceof Condition.Exists<M> exists) {
      return setting
          .category()
          .pushout(exists.extension(), b)
          .fold(
              none -> never(),
              square -> Condition.exists(square.second(), along(square.first(), exists.inner())));
    }
    return new Precomposed<>(setting.category(), b, condition);
  }

  private record Precomposed<O, M>(Matching<O, M> category, M arrow, Condition<M> leaf)
      implements Condition.Test<M> {
    @Override
    public boolean holds(M match) {
      return category.satisfies(category.andThen(arrow, match), leaf);
    }

    @Override
    public boolean isLocal() {
      return !(leaf instanceof Condition.Test<M> test) || test.isLocal();
    }

    @Override
    public String toString() {
      return leaf.toString();
    }
  }

  /**
   * For a rule G ← D → E and b: P → E, the condition that holds of an injective match of G exactly
   * when the given one holds of b after the step. There is none where values or code decide.
   *
   * <pre>
   *   G &lt;-- D --&gt; E &lt;--b-- P
   *   |     |     |        |a
   *   Z &lt;-- C --&gt; Y &lt;----- X      for each overlap Y of E and X over P
   * </pre>
   */
  Option<Condition<M>> over(Span<O, M> rule, M b, Condition<M> condition) {
    if (condition instanceof Condition.Not<M> not) {
      return over(rule, b, not.inner()).map(Condition::negate);
    }
    if (condition instanceof Condition.All<M> all) {
      return Option.sequence(all.parts().map(part -> over(rule, b, part)))
          .map(
              parts ->
                  parts.contains(never())
                      ? never()
                      : parts.fold(Condition.always(), Condition::and));
    }
    if (condition instanceof Condition.Exists<M> exists) {
      return Option.sequence(
              setting
                  .category()
                  .pushout(exists.extension(), b)
                  .toVector()
                  .flatMap(
                      square ->
                          Vector.ofAll(
                                  setting.quotients(
                                      square.object(),
                                      Vector.of(
                                          new Overlapping.Apart<>(
                                              square.second(), MatchMode.INJECTIVE))))
                              .map(
                                  onto ->
                                      inOverlap(
                                          rule,
                                          setting.then(square.second(), onto),
                                          setting.then(square.first(), onto),
                                          exists.inner()))))
          .map(options -> options.remove(never()).reduceOption(Condition::or).getOrElse(never()));
    }
    Truth truth = setting.model().truth(condition, b);
    return Option.when(
        truth == Truth.ALWAYS || truth == Truth.NEVER,
        truth == Truth.ALWAYS ? Condition.always() : never());
  }

  private Option<Condition<M>> inOverlap(
      Span<O, M> rule, M fromResult, M fromCondition, Condition<M> inner) {
    AnalysableCategory<O, M> category = setting.category();
    O overlap = category.target(fromResult);
    if (setting.model().hasUnknowns(overlap)) {
      return Option.none();
    }
    return Undoing.of(setting, rule, fromResult, setting.nothingOf(overlap))
        .filter(
            undone ->
                Dpo.derive(category, rule, undone.match())
                    .exists(step -> setting.through(undone.d(), step).isDefined()))
        .fold(
            () -> Option.some(never()),
            undone ->
                over(Span.of(category, undone.d(), undone.h()), fromCondition, inner)
                    .map(
                        rest ->
                            rest.equals(never())
                                ? rest
                                : Condition.exists(
                                    undone.match(),
                                    Condition.<M>mode(MatchMode.INJECTIVE).and(rest))));
  }
}
