package dev.poim.diagrams;

import dev.poim.category.Overlap;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPair;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;

/** The pictures of one critical pair, and of a counterexample to confluence. */
final class PairStory {
  private PairStory() {}

  static <A, S extends Structure<A>> Explanation<A> ofPair(
      CriticalPair<S, Homomorphism<A>> pair, int number, int total) {
    Overlap<Homomorphism<A>> overlap = pair.overlap();
    CriticalPair.Kind kind = pair.kind();
    Structure<A> graph = overlap.first().target();
    Seq<Fact<A>> atStake =
        overlap.contacts().flatMap(part -> top(part.source())).map(overlap.first()::applyToFact);
    Seq<Fact<A>> matched = image(pair.match());
    boolean isDangling =
        kind == CriticalPair.Kind.PRODUCE_DANGLING || kind == CriticalPair.Kind.REMOVE_DANGLING;
    boolean isForbidden =
        kind == CriticalPair.Kind.PRODUCE_FORBID || kind == CriticalPair.Kind.DELETE_FORBID;
    Marked<A> first =
        Marked.of(
                pair.first().name(),
                kind.isAfterStep() ? "after its step" : "before its step",
                graph)
            .marking(Role.KEPT, image(overlap.first()))
            .marking(
                isDangling ? Role.KEPT : kind.isAfterStep() ? Role.CREATED : Role.DELETED, atStake)
            .marking(Role.CONFLICT, atStake);
    Marked<A> second =
        Marked.of(pair.second().name(), "in the same graph", graph)
            .marking(isForbidden ? Role.FORBIDDEN : Role.REQUIRED, image(overlap.second()))
            .marking(Role.KEPT, matched)
            .marking(Role.DELETED, isDangling ? atStake : Vector.empty())
            .marking(Role.CONFLICT, atStake);
    Seq<String> notes =
        Vector.of(
                sentence(kind)
                    .formatted(
                        pair.first().name(),
                        atStake.isEmpty() ? "something" : "what is marked",
                        pair.second().name()))
            .appendAll(
                Option.when(
                    !pair.isExact(),
                    "This may never happen: it depends on values, on a condition, or on what a rule does beyond its picture."));
    return Explanation.ofGraphs(
        "%s: pair %d of %d".formatted(pair, number, total),
        notes,
        List.of(named(first, overlap.first()), named(second, pair.match())));
  }

  private static String sentence(CriticalPair.Kind kind) {
    return switch (kind) {
      case DELETE_USE -> "%s deletes %s, and %s needs it.";
      case CHANGE_USE -> "%s replaces the value of %s, and %s has read it.";
      case PRODUCE_DANGLING -> "%s attaches a fact to %s, which %s then cannot delete.";
      case PRODUCE_FORBID -> "%s creates %s, and %s cannot do the same step with it.";
      case PRODUCE_USE -> "%s creates %s, and %s needs it.";
      case DELETE_FORBID -> "%s deletes %s, which has kept %s from its step.";
      case REMOVE_DANGLING -> "%s takes a fact off %s, which %s then can delete.";
    };
  }

  /** Notes what a rule calls an element, where the overlap calls it otherwise. */
  private static <A> Marked<A> named(Marked<A> graph, Homomorphism<A> match) {
    return Vector.ofAll(match.moved().entrySet())
        .filter(move -> match.source().attributes().numberOf(move.getKey()) < 0)
        .foldLeft(graph, (so, move) -> so.noting(move.getValue(), "its " + move.getKey()));
  }

  private static <A> Seq<Fact<A>> image(Homomorphism<A> f) {
    return Vector.ofAll(f.source().facts()).map(f::applyToFact);
  }

  /** The fact that a least part was made for, without those that only define its elements. */
  private static <A> Seq<Fact<A>> top(Structure<A> part) {
    Seq<Fact<A>> facts = Vector.ofAll(part.facts());
    Seq<Fact<A>> tuples =
        facts.reject(fact -> part.signature().relation(fact.relation()).isDefining());
    Seq<Fact<A>> unneeded =
        facts.reject(fact -> facts.exists(other -> other.arguments().tail().contains(fact.get(0))));
    return !tuples.isEmpty() ? tuples : !unneeded.isEmpty() ? unneeded : facts;
  }

  static <A, S extends Structure<A>> Explanation<A> ofFork(
      Confluence.Fork<S, Homomorphism<A>> fork) {
    return Explanation.ofGraphs(
        "Not locally confluent",
        List.of("No steps lead from the two results to the same graph."),
        List.of(
            Marked.of("G", "both rules apply", fork.start()),
            result(fork.start(), fork.first().name(), fork.firstResult()),
            result(fork.start(), fork.second().name(), fork.secondResult())));
  }

  private static <A> Marked<A> result(Structure<A> start, String rule, Structure<A> result) {
    return Marked.of(rule, "after its step", result)
        .marking(Role.CREATED, Vector.ofAll(result.facts()).reject(start::contains));
  }
}
