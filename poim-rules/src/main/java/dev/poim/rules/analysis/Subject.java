package dev.poim.rules.analysis;

import dev.poim.category.outline.Outline;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * A rule under analysis: what it does, and what it looks for.
 *
 * @param facets none if it is a schema that cannot be looked into
 * @param isBlind may it look at anything?
 */
record Subject<O, M>(
    SpanRule<O, M> rule, Seq<Facet<O, M>> facets, Seq<Sight<M>> sights, boolean isBlind) {

  static <O, M> Subject<O, M> of(Setting<O, M> setting, SpanRule<O, M> rule, Semantics semantics) {
    Option<Outline<O, M>> outline =
        rule.body()
            .fold(span -> Option.some(setting.model().outline(span)), setting.model()::outline);
    Sight.Survey<O, M> survey = new Sight.Survey<>(setting, rule, outline);
    Seq<Facet<O, M>> facets =
        outline
            .toVector()
            .flatMap(its -> Facet.of(setting, rule, its, rule.semantics().getOrElse(semantics)));
    // Whether elements can be glued depends on all that is known of them.
    return new Subject<>(
        rule,
        facets,
        Vector.ofAll(survey.found),
        survey.isBlind || facets.exists(facet -> facet.spreads));
  }

  boolean isPlain() {
    return facets.exists(facet -> facet.isPlain);
  }

  /** Does it change nothing but what it matches, and what dangles on that? */
  boolean isTame() {
    return !facets.isEmpty() && facets.forAll(facet -> !facet.isWild() && !facet.spreads);
  }

  Facet.Attempt<O, M> attempt(M match) {
    return facets.isEmpty()
        ? new Facet.Attempt<>(Truth.UNKNOWN, Truth.UNKNOWN, Option.none())
        : facets.head().attempt(match);
  }
}
