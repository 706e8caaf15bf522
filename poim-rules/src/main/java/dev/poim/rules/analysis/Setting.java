package dev.poim.rules.analysis;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.PoimCategory;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Outlining;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Derivation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** A category, with the small constructions that every analysis uses. */
record Setting<O, M>(AnalysableCategory<O, M> category, Outlining<O, M> model) {
  static <O, M> Setting<O, M> of(AnalysableCategory<O, M> category) {
    return new Setting<>(
        category, category.outlining().getOrElse(() -> new Diagrammatic<>(category)));
  }

  M then(M f, M g) {
    return category.andThen(f, g);
  }

  /** The arrow from the initial object. */
  M nothingOf(O object) {
    return category.coproduct(Vector.empty()).get().copair(object, Vector.empty());
  }

  /** Does an arrow reach every fact? */
  boolean isOnto(M f) {
    return category.size(category.image(f).object()) == category.size(category.target(f));
  }

  /** The embedding of all that some arrows into one object reach. */
  M union(O whole, Seq<M> arrows) {
    return union(category, whole, arrows);
  }

  static <O, M> M union(PoimCategory<O, M> category, O whole, Seq<M> arrows) {
    return category
        .image(category.coproduct(arrows.map(category::source)).get().copair(whole, arrows))
        .embedding();
  }

  /** The elements that an arrow adds, and that adding twice would not double. */
  Seq<M> reusable(M adding) {
    Seq<M> added =
        elements(category.target(adding))
            .filter(
                element ->
                    category.corestrict(element, category.image(adding).embedding()).isEmpty());
    return added.isEmpty()
        ? added
        : category
            .pushout(adding, adding)
            .fold(
                obstructed -> added,
                twice ->
                    added.filter(
                        element ->
                            then(element, twice.first()).equals(then(element, twice.second()))));
  }

  /** The least parts of an object that each hold something on which a fact could dangle. */
  Seq<M> elements(O object) {
    M anchors = model.anchors(object);
    return category.facts(category.source(anchors)).map(element -> then(element, anchors));
  }

  /** An arrow into G, continued through a step into H, if the step deletes nothing of it. */
  Option<M> through(M f, Derivation<O, M> step) {
    return category.corestrict(f, step.d()).map(kept -> then(kept, step.h()));
  }

  /** The ways to let facts of an object fall together, the identity first. */
  Iterable<M> quotients(O object, Seq<Overlapping.Apart<M>> modes) {
    return Iterables.transform(
        category.overlaps(
            Overlapping.<O, M>of(object, category.source(nothingOf(object)))
                .keeping(modes, Vector.empty())
                .mostGeneral()),
        Overlap::first);
  }

  /** The ways to let what an embedding does not reach fall on other things, the identity first. */
  Iterable<M> foldings(M rigid) {
    return quotients(
        category.target(rigid), Vector.of(new Overlapping.Apart<>(rigid, MatchMode.INJECTIVE)));
  }

  /** The modes that a condition demands outright, for the part that an arrow reaches. */
  Seq<Overlapping.Apart<M>> modes(Condition<M> condition, M part) {
    return condition
        .conjuncts()
        .flatMap(
            conjunct ->
                conjunct instanceof Condition.OfMode<M> of
                    ? Option.some(new Overlapping.Apart<>(part, of.mode()))
                    : Option.none());
  }

  Seq<Overlapping.Apart<M>> along(Seq<Overlapping.Apart<M>> modes, M arrow) {
    return modes.map(apart -> new Overlapping.Apart<>(then(apart.part(), arrow), apart.mode()));
  }

  /** What is found stays in every instance; what is missing may turn up. */
  Truth truth(Condition<M> condition, M match) {
    if (condition instanceof Condition.Not<M> not) {
      return truth(not.inner(), match).negate();
    }
    if (condition instanceof Condition.All<M> all) {
      return all.parts()
          .foldLeft(
              Truth.ALWAYS, (so, part) -> so == Truth.NEVER ? so : so.and(truth(part, match)));
    }
    if (condition instanceof Condition.Exists<M> exists) {
      Truth best = Truth.NOT_HERE;
      for (M extension : category.extensions(exists.extension(), match)) {
        best = best.or(truth(exists.inner(), extension));
        if (best == Truth.ALWAYS) {
          break;
        }
      }
      return best;
    }
    return model.truth(condition, match);
  }
}
