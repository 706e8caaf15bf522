package dev.poim.structures;

import dev.poim.category.Choices;
import dev.poim.category.InnerRule.Quantifier;
import dev.poim.category.Samples;
import dev.poim.structures.internal.text.Deletions;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Set;

/** Small random edits over any signature: they delete, create, merge, clone and nest. */
record SampleEdits<A, S extends Structure<A>>(
    StructureCategory<A, S> category, Samples<S, Homomorphism<A>> samples, Choices choices) {
  Edit<A, S> edit() {
    S before = samples.object(choices);
    Set<Fact<A>> deleted = deleted(before, Set.of());
    Edit<A, S> edit = edit(before, deleted, before);
    if (choices.below(2) == 0) {
      return edit;
    }
    S used = union(before, edit.after());
    S larger = grown(before, used);
    return edit.nesting(
        choices.among(Vector.of(Quantifier.values())),
        category.inclusion(before, larger),
        edit(larger, deleted(larger, deleted), union(used, larger)));
  }

  private Set<Fact<A>> deleted(S pattern, Set<Fact<A>> byOuter) {
    return Deletions.closure(
        pattern,
        Vector.ofAll(pattern.facts())
            .filter(fact -> !relationOf(fact).isTotalFunction() && choices.below(4) == 3)
            .appendAll(byOuter));
  }

  private Relation relationOf(Fact<A> fact) {
    return category.signature().relation(fact.relation());
  }

  /** Its new elements have none of the names that are used. */
  private Edit<A, S> edit(S before, Set<Fact<A>> deleted, S used) {
    S kept = of(Vector.ofAll(before.facts()).removeAll(deleted));
    S after = grown(kept, used);
    Seq<A> members = members(kept);
    if (members.isEmpty() || choices.below(3) == 0) {
      return category.edit(before, after);
    }
    A one = choices.among(members);
    if (choices.below(3) > 0
        || category.isFixed(one)
        || !category.signature().equations().isEmpty()) {
      Seq<A> alike = members(after).filter(other -> sorts(after, other).equals(sorts(after, one)));
      return category.edit(before, after).merging(one, choices.among(alike));
    }
    S alone = of(Vector.ofAll(kept.facts()).filter(fact -> relationOf(fact).isDefining()));
    Homomorphism<A> copying = category.renameApart(alone, union(used, after)).forward();
    return category
        .edit(
            before,
            of(Vector.ofAll(after.facts()).appendAll(defining(alone, one, copying.apply(one)))))
        .cloning(one, copying.apply(one), Vector.empty());
  }

  private Seq<Fact<A>> defining(S facts, A original, A copy) {
    return Vector.ofAll(facts.facts())
        .filter(fact -> fact.get(0).equals(original))
        .map(fact -> new Fact<>(fact.relation(), fact.arguments().update(0, copy)));
  }

  private S grown(S start, S used) {
    S larger = category.target(samples.extension(start, choices));
    Homomorphism<A> renaming = category.renameApart(larger, union(used, start)).forward();
    return of(
        Vector.ofAll(larger.facts())
            .map(
                fact ->
                    new Fact<>(
                        fact.relation(),
                        fact.arguments()
                            .map(one -> start.hasElement(one) ? one : renaming.apply(one)))));
  }

  private Seq<A> members(S graph) {
    return Vector.ofAll(graph.elements()).reject(element -> sorts(graph, element).isEmpty());
  }

  private Seq<String> sorts(S graph, A element) {
    return Vector.ofAll(graph.facts())
        .filter(fact -> relationOf(fact).isSort() && fact.get(0).equals(element))
        .map(Fact::relation);
  }

  /** Only its names count. */
  private S union(S one, S other) {
    return category.object(one.store().union(other.store()));
  }

  private S of(Seq<Fact<A>> facts) {
    return category.object(category.empty().toBuilder().addAll(facts).build());
  }
}
