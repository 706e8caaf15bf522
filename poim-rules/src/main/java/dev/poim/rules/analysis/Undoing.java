package dev.poim.rules.analysis;

import dev.poim.category.Complement;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Outline;
import dev.poim.rules.rewriting.Derivation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * A step taken backwards, from a place where its result lies.
 *
 * <pre>
 *   L &lt;--l-- I --r--&gt; R
 *  m|   PO   |   PO   |n
 *   G &lt;--d-- D --h--&gt; H
 * </pre>
 *
 * @param match m
 * @param d D → G
 * @param h the embedding D → H
 */
record Undoing<M>(M match, M d, M h) {
  /**
   * The least G from which the rule leads to H.
   *
   * @param old into H: what must have been there before. Where facts are sets, the step may have
   *     created some of it again
   */
  static <O, M> Option<Undoing<M>> of(Setting<O, M> setting, Facet<O, M> rule, M comatch, M old) {
    return of(setting, rule.outline, rule.reusable, comatch, old);
  }

  /** The same of a span. */
  static <O, M> Option<Undoing<M>> of(Setting<O, M> setting, Span<O, M> rule, M comatch, M old) {
    return of(setting, setting.model().outline(rule), setting.reusable(rule.right()), comatch, old);
  }

  private static <O, M> Option<Undoing<M>> of(
      Setting<O, M> setting, Outline<O, M> rule, Seq<M> reusable, M comatch, M old) {
    return rule.backward(comatch)
        .toOption()
        .flatMap(
            back -> {
              RewritingCategory<O, M> category = back.instance().category();
              Span<O, M> reversed = back.instance().span();
              return category
                  .minimalPushoutComplement(reversed.left(), back.instance().match())
                  .toOption()
                  .fold(
                      () ->
                          reusable.isEmpty()
                              ? Option.<Complement<M>>none()
                              : holding(
                                  setting,
                                  back.instance(),
                                  unmade(setting, back.instance()).append(old)),
                      least ->
                          setting.category().corestrict(old, least.d()).isDefined()
                              ? Option.some(least)
                              : holding(setting, back.instance(), Vector.of(least.d(), old)))
                  .flatMap(
                      context ->
                          category
                              .pushout(reversed.right(), context.k())
                              .toOption()
                              .map(
                                  before ->
                                      new Undoing<>(
                                          setting.then(back.outcome(), before.first()),
                                          before.second(),
                                          context.d())));
            });
  }

  /**
   * Does a step lead to an instance of H only, since the facts that it deletes give a function two
   * results until some unknowns are the same?
   */
  static <O, M> boolean needsEqualValues(Setting<O, M> setting, Facet<O, M> rule, M comatch) {
    AnalysableCategory<O, M> category = setting.category();
    if (!setting.model().hasUnknowns(category.target(comatch))) {
      return false;
    }
    M alone = category.image(comatch).cover();
    return rule.outline.backward(alone).forAll(back -> clashes(back.instance()))
        && category.pushout(rule.span.left(), setting.then(rule.span.right(), alone)).isRight();
  }

  private static <O, M> boolean clashes(RuleSchema.Instance<O, M> back) {
    return back.category()
        .minimalPushoutComplement(back.span().left(), back.match())
        .exists(least -> back.category().pushout(back.span().right(), least.k()).isLeft());
  }

  /** What R does not reach. A constant of R that is held by such a fact was there before. */
  private static <O, M> Seq<M> unmade(Setting<O, M> setting, RuleSchema.Instance<O, M> back) {
    AnalysableCategory<O, M> category = setting.category();
    M made = category.image(back.match()).embedding();
    return category
        .facts(category.target(made))
        .filter(fact -> category.corestrict(fact, made).isEmpty());
  }

  /** The least complement that holds some parts of H, if the square is a pushout with them. */
  private static <O, M> Option<Complement<M>> holding(
      Setting<O, M> setting, RuleSchema.Instance<O, M> back, Seq<M> parts) {
    AnalysableCategory<O, M> category = setting.category();
    M kept = setting.then(back.span().left(), back.match());
    O after = category.target(kept);
    M larger = setting.union(after, parts.append(kept));
    M k = category.corestrict(kept, larger).get();
    return Option.when(
        back.category()
            .pushout(back.span().left(), k)
            .exists(again -> category.size(again.object()) == category.size(after)),
        new Complement<>(k, larger));
  }

  /** The same step, from where an arrow from G leads. */
  <O> Undoing<M> along(Setting<O, M> setting, M f) {
    return new Undoing<>(setting.then(match, f), setting.then(d, f), h);
  }

  /** An arrow into H, as one into G, if the step has not created any of it. */
  <O> Option<M> before(Setting<O, M> setting, M f) {
    return setting.category().corestrict(f, h).map(old -> setting.then(old, d));
  }

  /** Does the step, taken forwards again, leave all that an arrow reaches of D? */
  <O> boolean spares(Setting<O, M> setting, M f, Derivation<O, M> step) {
    return setting
        .through(setting.then(setting.category().pullback(f, h).second(), d), step)
        .isDefined();
  }
}
