package dev.poim.rules.analysis;

import dev.poim.category.Complement;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Outline;
import dev.poim.rules.rewriting.Derivation;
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
  static <O, M> Option<Undoing<M>> of(Setting<O, M> setting, Outline<O, M> rule, M comatch, M old) {
    return rule.backward(comatch)
        .toOption()
        .flatMap(
            back -> {
              RewritingCategory<O, M> category = back.instance().category();
              Span<O, M> reversed = back.instance().span();
              return category
                  .minimalPushoutComplement(reversed.left(), back.instance().match())
                  .toOption()
                  .flatMap(least -> holding(setting, back.instance(), least, old))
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

  /** The complement that also holds some facts, if the square is still a pushout with them. */
  private static <O, M> Option<Complement<M>> holding(
      Setting<O, M> setting, RuleSchema.Instance<O, M> back, Complement<M> least, M old) {
    AnalysableCategory<O, M> category = setting.category();
    if (category.corestrict(old, least.d()).isDefined()) {
      return Option.some(least);
    }
    O after = category.target(old);
    M larger = setting.union(after, Vector.of(least.d(), old));
    M k = category.corestrict(setting.then(least.k(), least.d()), larger).get();
    return Option.when(
        back.category()
            .pushout(back.span().left(), k)
            .exists(again -> category.size(again.object()) == category.size(after)),
        new Complement<>(k, larger));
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
