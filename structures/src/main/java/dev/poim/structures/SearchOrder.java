package dev.poim.structures;

import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.join.Plan;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.List;

/** How the matcher goes about a pattern, to explain its matches or the lack of any. */
public final class SearchOrder<A> {
  private final Store<A> pattern;
  private final Store<A> data;
  private final Fixed<A> fixed;
  private final Seq<A> elements;
  private final List<Query.Requirement> facts;

  SearchOrder(Store<A> pattern, Store<A> data, Fixed<A> fixed) {
    this.pattern = pattern;
    this.data = data;
    this.fixed = fixed;
    Plan plan = Query.of(pattern, data, fixed).plan();
    elements =
        Vector.ofAll(plan.order())
            .map(slot -> pattern.dictionary().decode(pattern.elements()[slot]));
    facts =
        Query.requirements(pattern).stream()
            .sorted(Comparator.comparingInt(fact -> plan.lastLevel(fact.slots)))
            .toList();
  }

  /** The movable elements, in the order in which the join binds them. */
  public Seq<A> elements() {
    return elements;
  }

  /** The facts, in the order in which the join completes them, less the sorts that others imply. */
  public Seq<Fact<A>> facts() {
    return Vector.ofAll(facts).map(this::fact);
  }

  /** The number of matches of the first facts taken together. It costs a search. */
  public long matchesOfFirst(int count) {
    return search(count).count();
  }

  /** The first fact that leaves no match, if the pattern has none. It costs O(log n) searches. */
  public Option<Fact<A>> unmatched() {
    int matched = 0;
    int unmatched = facts.size() + 1;
    while (unmatched - matched > 1) {
      int middle = (matched + unmatched) >>> 1;
      if (search(middle).next()) {
        matched = middle;
      } else {
        unmatched = middle;
      }
    }
    return matched == facts.size() ? Option.none() : Option.some(fact(facts.get(matched)));
  }

  private Join search(int count) {
    return Query.of(pattern, facts.subList(0, count), data, fixed).plan().all();
  }

  private Fact<A> fact(Query.Requirement fact) {
    return pattern.fact(fact.relation, Mapping.map(fact.slots, slot -> pattern.elements()[slot]));
  }
}
