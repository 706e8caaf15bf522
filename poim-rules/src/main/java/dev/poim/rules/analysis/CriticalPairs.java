package dev.poim.rules.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.MatchMode;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the ways in which one rule can disable or enable another (Plump, 1993; Lambers, Ehrig and
 * Orejas, 2006). It never misses one: where it cannot be sure, it gives a pair that is not {@link
 * CriticalPair#isExact exact}. It is immutable.
 *
 * <p>It costs a few steps for each overlap on something that the first rule changes. There may be
 * exponentially many in the size of the two patterns.
 */
public final class CriticalPairs<O, M> {
  private static final long MOST_OVERLAPS = 200_000;

  final Setting<O, M> setting;
  final Semantics semantics;
  private final MatchMode mode;
  private final boolean isMinimal;
  private final long limit;

  private CriticalPairs(
      Setting<O, M> setting, Semantics semantics, MatchMode mode, boolean isMinimal, long limit) {
    this.setting = setting;
    this.semantics = semantics;
    this.mode = mode;
    this.isMinimal = isMinimal;
    this.limit = limit;
  }

  /** The analysis of rules in a category, under a semantics unless they have their own. */
  public static <O, M> CriticalPairs<O, M> in(
      AnalysableCategory<O, M> category, Semantics semantics) {
    return new CriticalPairs<>(
        Setting.of(category), semantics, MatchMode.HOMOMORPHIC, false, MOST_OVERLAPS);
  }

  /** Only for matches of one mode. A pair then holds its rules with that mode added. */
  public CriticalPairs<O, M> matching(MatchMode mode) {
    return new CriticalPairs<>(setting, semantics, mode, isMinimal, limit);
  }

  /** Only the smallest reasons: the pairs that do not come from another by gluing more together. */
  public CriticalPairs<O, M> minimal() {
    return new CriticalPairs<>(setting, semantics, mode, true, limit);
  }

  /**
   * A search fails with a {@link dev.poim.category.LimitExceededException} after this many overlaps
   * of two pictures. The default is 200,000.
   */
  public CriticalPairs<O, M> withLimit(long overlaps) {
    checkArgument(overlaps > 0, "the limit must be positive");
    return new CriticalPairs<>(setting, semantics, mode, isMinimal, overlaps);
  }

  /** The pairs in which the first rule disables the second. */
  public Seq<CriticalPair<O, M>> conflicts(SpanRule<O, M> first, SpanRule<O, M> second) {
    return find(subject(first), subject(second), true);
  }

  /** The pairs in which the first rule enables the second. */
  public Seq<CriticalPair<O, M>> dependencies(SpanRule<O, M> first, SpanRule<O, M> second) {
    return find(subject(first), subject(second), false);
  }

  /**
   * The conflicts and dependencies of each rule with each, itself too, in the order of their kinds.
   */
  public Seq<CriticalPair<O, M>> among(Iterable<SpanRule<O, M>> rules) {
    Seq<Subject<O, M>> subjects = Vector.ofAll(rules).map(this::subject);
    return subjects
        .flatMap(
            first ->
                subjects.flatMap(
                    second -> find(first, second, true).appendAll(find(first, second, false))))
        .sortBy(CriticalPair::kind);
  }

  Subject<O, M> subject(SpanRule<O, M> rule) {
    return Subject.of(
        setting, mode == MatchMode.HOMOMORPHIC ? rule : rule.matching(mode), semantics);
  }

  CriticalPairs<O, M> complete() {
    return new CriticalPairs<>(setting, semantics, mode, false, limit);
  }

  Seq<CriticalPair<O, M>> find(Subject<O, M> first, Subject<O, M> second, boolean isConflict) {
    Encounter<O, M> rules = new Encounter<>(setting, first, second, isMinimal, limit);
    List<CriticalPair<O, M>> found = new ArrayList<>();
    for (Facet<O, M> facet : first.facets()) {
      for (Sight<M> sight : second.sights()) {
        if (isConflict ? sight.helps() : sight.hinders()) {
          new Deletions<>(rules, facet, sight).find(isConflict).forEach(found::add);
        }
        if (isConflict ? sight.hinders() : sight.helps()) {
          new Creations<>(rules, facet, sight).find(isConflict).forEach(found::add);
        }
      }
      for (Facet<O, M> deleting : second.facets()) {
        new Danglings<>(rules, facet, deleting).find(isConflict).forEach(found::add);
      }
    }
    return Vector.ofAll(found)
        .appendAll(
            new Suspicions<>(rules).find().filter(pair -> pair.kind().isConflict() == isConflict));
  }

  /** The pairs in which the first rule creates again what the second deletes. */
  Seq<CriticalPair<O, M>> races(Subject<O, M> first, Subject<O, M> second) {
    Encounter<O, M> rules = new Encounter<>(setting, first, second, isMinimal, limit);
    return first
        .facets()
        .flatMap(
            facet ->
                second
                    .facets()
                    .flatMap(new Creations<>(rules, facet, second.sights().head())::races));
  }

  /** Could they, for all that the pictures of the first rule show? */
  boolean mayRace(Subject<O, M> first, Subject<O, M> second) {
    return first
        .facets()
        .crossProduct(second.facets())
        .exists(both -> !setting.category().overlaps(Creations.onRace(both._1, both._2)).isEmpty());
  }
}
