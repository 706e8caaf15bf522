package dev.poim.laws;

import com.google.common.collect.Iterables;
import dev.poim.category.Colimit;
import dev.poim.category.Coproduct;
import dev.poim.category.MatchMode;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.Pullback;
import dev.poim.category.outline.AnalysableCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.BiConsumer;

/** Each pair of arrows into one object factors through exactly one overlap, by an embedding. */
record OverlapLaws<O, M>(AnalysableCategory<O, M> category) {
  private static final int MOST_OVERLAPS = 16;
  private static final int MOST_FACTS = 3;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "overlaps: each pair of arrows into one object factors through exactly one",
            trial ->
                withAll(
                    trial, small(trial), small(trial), (any, all) -> complete(trial, any, all))),
        new Equation<>("overlaps: pruning keeps exactly those that are sought", this::prunes),
        new Equation<>(
            "overlaps: each is an instance of one that is most general",
            trial ->
                withAll(
                    trial, small(trial), small(trial), (any, all) -> general(trial, any, all))));
  }

  /** A sample, or one fact of it if it is large. */
  private O small(Trial<O, M> trial) {
    O object = trial.object();
    return category.size(object) <= MOST_FACTS
        ? object
        : category.source(trial.choices().among(category.facts(object)));
  }

  /** Goes on unless the two have too many overlaps for brute force. */
  private void withAll(
      Trial<O, M> trial, O first, O second, BiConsumer<Overlapping<O, M>, Seq<Overlap<M>>> check) {
    Overlapping<O, M> any = Overlapping.of(trial.let("A", first), trial.let("B", second));
    Seq<Overlap<M>> all = Vector.ofAll(Iterables.limit(category.overlaps(any), MOST_OVERLAPS + 1));
    if (all.size() <= MOST_OVERLAPS) {
      check.accept(any, all);
    }
  }

  private void complete(Trial<O, M> trial, Overlapping<O, M> sought, Seq<Overlap<M>> all) {
    for (Coproduct<O, M> sum : category.coproduct(Vector.of(sought.first(), sought.second()))) {
      for (Overlap<M> overlap : all) {
        O apex = trial.let("X", apex(overlap));
        M both = sum.copair(apex, Vector.of(overlap.first(), overlap.second()));
        trial.require(
            category.size(category.image(both).object()) == category.size(apex),
            "X has a fact that comes from neither");
      }
      M onto =
          trial.choices().among(trial.morphisms(sum.object(), probe(trial, sum.object(), all)));
      M f = trial.let("f", category.andThen(sum.injection(0), onto));
      M g = trial.let("g", category.andThen(sum.injection(1), onto));
      int found = all.count(overlap -> factors(overlap, f, g).exists(category::isEmbedding));
      trial.require(found == 1, "f and g factor through " + found + " overlaps");
    }
  }

  /** An object that the sum maps into: itself, or a quotient that is made by a coequalizer. */
  private O probe(Trial<O, M> trial, O sum, Seq<Overlap<M>> all) {
    trial.require(!all.isEmpty(), "there is a coproduct, but no overlap");
    Seq<M> facts = category.facts(sum);
    if (facts.isEmpty()) {
      return sum;
    }
    M fact = trial.choices().among(facts);
    return category
        .coequalizer(fact, trial.choices().among(trial.morphisms(category.source(fact), sum)))
        .fold(obstructed -> sum, Colimit::object);
  }

  private O apex(Overlap<M> overlap) {
    return category.target(overlap.first());
  }

  private Option<M> factors(Overlap<M> overlap, M f, M g) {
    return category
        .extensions(overlap.first(), f)
        .toSeq()
        .find(u -> category.andThen(overlap.second(), u).equals(g));
  }

  private void prunes(Trial<O, M> trial) {
    M intoFirst = trial.let("into A", trial.extension(small(trial)));
    M intoSecond = trial.let("into B", trial.extension(small(trial)));
    withAll(
        trial,
        category.target(intoFirst),
        category.target(intoSecond),
        (any, all) -> prunes(trial, any, all, intoFirst, intoSecond));
  }

  private void prunes(
      Trial<O, M> trial, Overlapping<O, M> any, Seq<Overlap<M>> all, M intoFirst, M intoSecond) {
    MatchMode mode = trial.let("mode", trial.choices().among(Vector.of(MatchMode.values())));
    Overlapping<O, M> sought =
        any.meetingBeyond(intoFirst, intoSecond)
            .keeping(
                Vector.of(new Overlapping.Apart<>(category.identity(any.first()), mode)),
                Vector.empty());
    Seq<Overlap<M>> expected =
        all.filter(
            overlap ->
                category.isOfMode(overlap.first(), mode)
                    && meetsBeyond(overlap, intoFirst, intoSecond));
    requireSame(trial, category.overlaps(sought).toSeq(), expected);
    requireSame(
        trial,
        category.finestOverlaps(sought, overlap -> true),
        expected.filter(
            coarse ->
                expected.count(fine -> factors(fine, coarse.first(), coarse.second()).isDefined())
                    == 1));
  }

  /** Is there something in the pullback that comes from neither part? */
  private boolean meetsBeyond(Overlap<M> overlap, M intoFirst, M intoSecond) {
    Pullback<O, M> shared = category.pullback(overlap.first(), overlap.second());
    Seq<M> spared =
        Vector.of(
            category.pullback(shared.first(), intoFirst).first(),
            category.pullback(shared.second(), intoSecond).first());
    M both = category.coproduct(spared.map(category::source)).get().copair(shared.object(), spared);
    return category.size(category.image(both).object()) < category.size(shared.object());
  }

  private void requireSame(Trial<O, M> trial, Seq<Overlap<M>> found, Seq<Overlap<M>> expected) {
    trial.require(
        found.size() == expected.size()
            && expected.forAll(
                one ->
                    found.exists(
                        other ->
                            factors(other, one.first(), one.second())
                                .exists(category::isEmbedding))),
        "it finds %s, not %s".formatted(found.map(this::apex), expected.map(this::apex)));
  }

  private void general(Trial<O, M> trial, Overlapping<O, M> any, Seq<Overlap<M>> all) {
    if (!all.isEmpty()) {
      Overlap<M> overlap = trial.choices().among(all);
      long size = category.size(trial.let("X", apex(overlap)));
      int found =
          category
              .overlaps(any.mostGeneral())
              .toSeq()
              .count(
                  other ->
                      category.size(apex(other)) == size
                          && factors(other, overlap.first(), overlap.second()).isDefined());
      trial.require(found > 0, "X is an instance of none");
    }
  }
}
