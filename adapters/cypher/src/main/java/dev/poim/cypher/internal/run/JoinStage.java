package dev.poim.cypher.internal.run;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.rules.Calculus;
import dev.poim.structures.PreparedSearch;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs one pattern on the engine's matcher, once for each row that comes in. */
final class JoinStage {
  private final Execution execution;
  private final Seq<Integer> nodes;
  private final Seq<Integer> givenSlots;
  private final Seq<Integer> freeSlots;
  private final Seq<PatternVariants.Variant> variants;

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
    this.variants = pushdown.variants(PatternVariants.CATEGORY.empty());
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
    for (PatternVariants.Variant variant : variants) {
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
    private final Supplier<List<Element>> lists =
        Suppliers.memoize(
            () ->
                execution.graph().elements().stream()
                    .filter(
                        element -> element instanceof Value value && value.get() instanceof List)
                    .toList());

    Search(Seq<Integer> wanted, Stage next) {
      this.wanted = Ints.toArray(wanted.asJava());
      this.next = next;
      nodes.forEach(nodeSlots::set);
      // The graph is known only when the first row comes: a write may lie before.
      this.searches =
          Suppliers.memoize(
              () ->
                  variants
                      .map(
                          variant ->
                              PatternVariants.CATEGORY.prepare(
                                  variant.pattern(),
                                  execution.graph(),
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
        Entity entity = Values.as(Entity.class, row[slot]);
        if (entity.isNode() != nodeSlots.get(slot)) {
          throw new Failure(entity + " cannot stand at this place of a pattern");
        }
        values.add(entity.id());
      }
      return lookUp(values, row, weight);
    }

    private boolean lookUp(List<Element> values, Object[] row, long weight) {
      if (values.size() == given.length + keys.size()) {
        return search(values, row, weight);
      }
      for (Element spelling : spellings(keys.get(values.size() - given.length).apply(row))) {
        if (!lookUp(
            ImmutableList.<Element>builder().addAll(values).add(spelling).build(), row, weight)) {
          return false;
        }
      }
      return true;
    }

    /** The stored values that Cypher takes to be equal to one, such as 1 and 1.0. */
    private List<Element> spellings(Object value) {
      Stream<Element> candidates =
          value instanceof Number number
              ? Stream.<Object>of(number.longValue(), number.doubleValue(), -number.doubleValue())
                  .map(Value::of)
              : value instanceof List
                  ? lists.get().stream()
                  : value instanceof String
                          || value instanceof Boolean
                          || value instanceof LocalDate
                      ? Stream.of(Value.of(value))
                      : Stream.empty();
      return candidates
          .filter(
              candidate ->
                  Values.equal(value, GraphFunctions.content(candidate)).equals(true)
                      && execution.graph().hasElement(candidate))
          .toList();
    }

    private boolean search(List<Element> values, Object[] row, long weight) {
      execution.tick();
      for (PreparedSearch<Element> search : searches.get()) {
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
