package dev.poim.rules.analysis;

import static dev.poim.rules.analysis.CriticalPair.Kind.DELETE_FORBID;
import static dev.poim.rules.analysis.CriticalPair.Kind.DELETE_USE;
import static dev.poim.rules.analysis.CriticalPair.Kind.PRODUCE_DANGLING;
import static dev.poim.rules.analysis.CriticalPair.Kind.PRODUCE_FORBID;
import static dev.poim.rules.analysis.CriticalPair.Kind.PRODUCE_USE;
import static dev.poim.rules.analysis.CriticalPair.Kind.REMOVE_DANGLING;

import dev.poim.category.Overlapping;
import dev.poim.category.outline.Outline.Trait;
import dev.poim.category.outline.Truth;
import dev.poim.rules.analysis.CriticalPair.Kind;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.EnumSet;
import java.util.Set;

/**
 * The pairs that cannot be ruled out where a rule acts or looks beyond its pictures. None is exact.
 */
record Suspicions<O, M>(Encounter<O, M> rules) {
  Seq<CriticalPair<O, M>> find() {
    return rules
        .first()
        .facets()
        .filter(Facet::isWild)
        .flatMap(this::onMergedOrCloned)
        .appendAll(anywhere());
  }

  /** A merge or a clone changes every fact on its elements. */
  private Seq<CriticalPair<O, M>> onMergedOrCloned(Facet<O, M> facet) {
    Setting<O, M> setting = rules.setting();
    boolean merges = facet.traits.contains(Trait.MERGES);
    return rules
        .second()
        .sights()
        .flatMap(
            sight -> {
              O seen = setting.category().target(sight.extension());
              Overlapping<O, M> sought =
                  Overlapping.<O, M>of(facet.span.rightFoot(), seen)
                      .keeping(Vector.empty(), merges ? Vector.empty() : sight.modes())
                      .meetingBeyond(facet.outline.steady(), setting.nothingOf(seen));
              return Vector.ofAll(kindsOf(sight, merges))
                  .flatMap(kind -> suspect(kind, sought, sight.extension()));
            });
  }

  private Set<Kind> kindsOf(Sight<M> sight, boolean merges) {
    boolean isOutermost = sight.origin() == Sight.Origin.PATTERN;
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    if (sight.helps() || (merges && !isOutermost)) {
      kinds.add(PRODUCE_USE);
    }
    if (sight.hinders() || (merges && mindsIdentity())) {
      kinds.add(PRODUCE_FORBID);
    }
    if ((isOutermost || sight.origin() == Sight.Origin.EFFECT) && mindsDangling()) {
      kinds.add(PRODUCE_DANGLING);
    }
    return kinds;
  }

  private boolean mindsDangling() {
    return rules.second().facets().exists(Facet::mindsDangling);
  }

  /** Can it stop applying because two elements have become one? */
  private boolean mindsIdentity() {
    Subject<O, M> second = rules.second();
    return !second.isPlain()
        || second.sights().size() > 1
        || !second.rule().condition().conjuncts().isEmpty()
        || second
            .facets()
            .exists(
                facet ->
                    !rules.setting().isOnto(facet.span.left())
                        || !facet.outline.readings().contains(Vector.empty()));
  }

  /** The two rules side by side stand for every place where they could meet. */
  private Seq<CriticalPair<O, M>> anywhere() {
    Setting<O, M> setting = rules.setting();
    Seq<Facet<O, M>> facets = rules.first().facets();
    Subject<O, M> second = rules.second();
    boolean isOpaque = facets.isEmpty();
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    if (isOpaque || facets.exists(facet -> facet.spreads)) {
      second.sights().forEach(sight -> kinds.addAll(kindsOf(sight, true)));
    }
    if (isOpaque
        || (second.isBlind() && facets.exists(facet -> !setting.isOnto(facet.span.left())))) {
      kinds.addAll(Set.of(DELETE_USE, DELETE_FORBID));
    }
    if (second.isBlind()
        && (!rules.first().isTame()
            || facets.exists(facet -> !setting.isOnto(facet.span.right())))) {
      kinds.addAll(Set.of(PRODUCE_FORBID, PRODUCE_USE));
    }
    if (mindsDangling()
        && (isOpaque
            || facets.exists(
                facet ->
                    facet.traits.contains(Trait.SWEEPS)
                        || (facet.deletesInContext() && !setting.isOnto(facet.firm))))) {
      kinds.add(REMOVE_DANGLING);
    }
    O pattern = second.rule().pattern();
    O nothing = setting.category().source(setting.nothingOf(pattern));
    return Vector.ofAll(kinds)
        .flatMap(
            kind ->
                suspect(
                    kind,
                    Overlapping.of(
                        kind.isAfterStep() ? nothing : rules.first().rule().pattern(), pattern),
                    setting.category().identity(pattern)));
  }

  private Seq<CriticalPair<O, M>> suspect(Kind kind, Overlapping<O, M> sought, M extension) {
    return rules.search(
        sought,
        true,
        overlap ->
            rules.pair(
                kind,
                overlap,
                rules.setting().then(extension, overlap.second()),
                Option.none(),
                Truth.UNKNOWN));
  }
}
