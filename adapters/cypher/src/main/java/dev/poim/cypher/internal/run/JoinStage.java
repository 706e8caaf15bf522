package dev.poim.cypher.internal.run;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.rules.Calculus;
import dev.poim.structures.PreparedSearch;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs one pattern on the engine's matcher, once for each row that comes in. */
final class JoinStage {
  private final Execution execution;
  private final Seq<Integer> nodes;
  private final Seq<Integer> givenSlots;
  private final Seq<Integer> freeSlots;
  private final Supplier<Seq<PatternVariants.Variant>> variants;

  /**
   * Properties that must equal something known beforehand, which are looked up rather than tested.
   */
  private final Map<Element, Expression> lookups = new LinkedHashMap<>();

  /** Takes the predicates that it can out of the list. */
  JoinStage(
      Execution execution,
      Seq<Integer> nodes,
      Seq<Clause.Edge> edges,
      Set<Integer> unbound,
      List<Expression> predicates) {
    Seq<Integer> slots = nodes.appendAll(edges.map(Clause.Edge::slot));
    Pushdown pushdown = new Pushdown(nodes, edges);
    this.execution = execution;
    this.nodes = nodes;
    this.givenSlots = slots.filter(slot -> !unbound.contains(slot));
    this.freeSlots = slots.filter(unbound::contains);
    predicates.removeIf(
        test ->
            (execution.calculus == Calculus.DIRECT && asLookup(pushdown, test, unbound))
                || pushdown.add(test, true));
    this.variants = Suppliers.memoize(() -> pushdown.variants(PatternVariants.CATEGORY.empty()));
  }

  private boolean asLookup(Pushdown pushdown, Expression test, Set<Integer> unbound) {
    for (int side = 0; side < 2 && Pushdown.isCall(test, "="); side++) {
      Expression other = test.parts().get(1 - side);
      boolean isKnown =
          Pushdown.constant(other)
              .map(value -> value instanceof Number)
              .getOrElse(() -> Collections.disjoint(other.reads(), unbound));
      for (Pushdown.Access access : pushdown.access(test.parts().get(side))) {
        if (isKnown && pushdown.require(access)) {
          lookups.put(access.variable(), other);
          return true;
        }
      }
    }
    return false;
  }

  Stage into(Set<Integer> live, Stage next) {
    Seq<Integer> wanted = freeSlots.filter(live::contains);
    givenSlots.forEach(live::add);
    lookups.values().forEach(expression -> live.addAll(expression.reads()));
    return execution.calculus == Calculus.DIRECT
        ? new Search(wanted, next)
        : (row, weight) -> select(wanted, row, weight, next);
  }

  private boolean select(Seq<Integer> wanted, Object[] row, long weight, Stage next) {
    if (!givenSlots.isEmpty()) {
      throw new Failure(
          "a pattern that continues from earlier rows is no basic query, so only --calculus direct can run it");
    }
    for (PatternVariants.Variant variant : variants.get()) {
      for (List<Element> found :
          RelationalSelect.rows(
              variant,
              wanted.map(PatternVariants::element),
              execution.graph(),
              execution.calculus)) {
        wanted.forEachWithIndex(
            (slot, index) -> row[slot] = new Entity(found.get(index), nodes.contains(slot)));
        if (!next.accept(row, weight)) {
          return false;
        }
      }
    }
    return true;
  }

  private final class Search implements Stage {
    private final int[] given = Ints.toArray(givenSlots.asJava());
    private final int[] wanted;
    private final BitSet nodeSlots = new BitSet();
    private final Stage next;
    private final List<Function<Object[], Object>> keys =
        lookups.values().stream().map(execution::compile).toList();
    private final Supplier<List<PreparedSearch<Element>>> searches;

    Search(Seq<Integer> wanted, Stage next) {
      this.wanted = Ints.toArray(wanted.asJava());
      this.next = next;
      nodes.forEach(nodeSlots::set);
      // The graph is known only when the first row comes: a write may lie before.
      this.searches =
          execution.ofGraph(
              graph ->
                  variants
                      .get()
                      .map(
                          variant ->
                              PatternVariants.CATEGORY.prepare(
                                  variant.pattern(),
                                  graph,
                                  variant.condition(),
                                  givenSlots
                                      .map(PatternVariants::element)
                                      .appendAll(lookups.keySet()),
                                  wanted.map(PatternVariants::element)))
                      .toJavaList());
    }

    @Override
    public boolean accept(Object[] row, long weight) {
      List<Element> values = new ArrayList<>(given.length + keys.size());
      for (int slot : given) {
        if (row[slot] == Null.NULL) {
          return true;
        }
        values.add(Entity.at(row[slot], nodeSlots.get(slot)).id());
      }
      List<PreparedSearch<Element>> prepared = searches.get();
      if (keys.isEmpty()) {
        return search(prepared, values, row, weight);
      }
      for (List<Element> spelt :
          execution.lookups().spellings().ofAll(Lists.transform(keys, key -> key.apply(row)))) {
        if (!search(prepared, ImmutableList.copyOf(Iterables.concat(values, spelt)), row, weight)) {
          return false;
        }
      }
      return true;
    }

    private boolean search(
        List<PreparedSearch<Element>> prepared, List<Element> values, Object[] row, long weight) {
      execution.tick();
      for (PreparedSearch<Element> search : prepared) {
        search.start(values);
        if (wanted.length == 0) {
          long count = LongMath.saturatedMultiply(weight, search.count());
          if (count == Long.MAX_VALUE) {
            throw new Failure("there are more than 2^63 rows");
          }
          if (count > 0 && !next.accept(row, count)) {
            return false;
          }
          continue;
        }
        while (search.next()) {
          for (int i = 0; i < wanted.length; i++) {
            row[wanted[i]] = new Entity(search.get(i), nodeSlots.get(wanted[i]));
          }
          if (!next.accept(row, weight)) {
            return false;
          }
        }
      }
      return true;
    }
  }
}
