package dev.poim.cypher.internal.update;

import com.google.common.collect.Sets;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.cypher.internal.values.WorkingGraph;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * SET and REMOVE. Each item is one step over all the rows, and the rows must agree on what they
 * write, unless they are taken in turn. As in Neo4j, neighbouring properties of one owner are set
 * together, so two can swap.
 */
final class SetStep implements WriteStep {
  private record Cell(Entity owner, String key) {}

  /** Items that are worked out before any of them is written. */
  private record Group(
      Function<Object[], Object> owner,
      Seq<Clause.Assignment> items,
      Seq<Function<Object[], Object>> values) {}

  private final Execution execution;
  private final WorkingGraph graph;
  private final boolean inTurn;
  private final List<Group> groups = new ArrayList<>();

  SetStep(Execution execution, Seq<Clause.Assignment> items, boolean inTurn) {
    this.execution = execution;
    this.graph = execution.working;
    this.inTurn = inTurn;
    for (Seq<Clause.Assignment> rest = items; !rest.isEmpty(); ) {
      Clause.Assignment first = rest.head();
      Seq<Clause.Assignment> together =
          rest.take(
              Math.max(
                  1,
                  rest.prefixLength(
                      item ->
                          item.change() == Clause.Change.PROPERTY
                              && item.owner().equals(first.owner()))));
      groups.add(
          new Group(
              execution.compile(first.owner()),
              together,
              together.map(item -> execution.compile(item.value()))));
      rest = rest.drop(together.size());
    }
  }

  @Override
  public List<Object[]> apply(List<Object[]> rows) {
    if (inTurn) {
      rows.forEach(this::write);
      execution.endStep();
      return rows;
    }
    // For each row, the last value that it has written into each cell.
    List<Map<Cell, Object>> written = new ArrayList<>();
    rows.forEach(row -> written.add(new HashMap<>(2)));
    groups.forEach(group -> step(group, rows, written));
    Map<Cell, Object> all = new HashMap<>();
    written.forEach(ofRow -> ofRow.forEach((cell, value) -> agree(all, cell, value)));
    return rows;
  }

  /** Writes for one row alone. */
  void write(Object[] row) {
    for (Group group : groups) {
      changes(group, row, new HashMap<>()).forEach(this::put);
    }
  }

  private void step(Group group, List<Object[]> rows, List<Map<Cell, Object>> written) {
    Map<Cell, Object> step = new LinkedHashMap<>();
    Map<Entity, Map<String, Object>> replaced = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Map<Cell, Object> changed = changes(group, rows.get(i), replaced);
      changed.forEach((cell, value) -> agree(step, cell, value));
      written.get(i).putAll(changed);
    }
    step.forEach(this::put);
    execution.endStep();
  }

  /** The properties that a row is to write. Labels cannot conflict, so they are written at once. */
  private Map<Cell, Object> changes(
      Group group, Object[] row, Map<Entity, Map<String, Object>> replaced) {
    Values.heedInterrupt();
    Object target = group.owner().apply(row);
    if (target == Null.NULL) {
      return Map.of();
    }
    Entity owner = graph.living(target);
    Map<Cell, Object> changed = new LinkedHashMap<>();
    BiConsumer<String, Object> change = (key, value) -> changed.put(new Cell(owner, key), value);
    for (int i = 0; i < group.items().size(); i++) {
      Clause.Assignment item = group.items().get(i);
      Object value = group.values().get(i).apply(row);
      switch (item.change()) {
        case PROPERTY -> change.accept(item.name(), value);
        case MERGE_PROPERTIES -> execution.functions.properties(value).forEach(change);
        case REPLACE_PROPERTIES ->
            replacing(owner, execution.functions.properties(value), replaced).forEach(change);
        case ADD_LABEL, REMOVE_LABEL -> {
          boolean has = graph.labels(owner).contains(item.name());
          List<String> labels = graph.edit(owner).labels();
          if (item.change() == Clause.Change.REMOVE_LABEL) {
            labels.remove(item.name());
          } else if (!has) {
            labels.add(item.name());
          }
        }
      }
    }
    return changed;
  }

  /** A key that another row gives and this one lacks is a conflict too. */
  private Map<String, Object> replacing(
      Entity owner, Map<String, Object> given, Map<Entity, Map<String, Object>> replaced) {
    Map<String, Object> first = replaced.computeIfAbsent(owner, unused -> given);
    given.forEach(
        (key, value) -> checkSame(new Cell(owner, key), first.getOrDefault(key, Null.NULL), value));
    Map<String, Object> all = new LinkedHashMap<>();
    Sets.union(graph.properties(owner).keySet(), first.keySet())
        .forEach(key -> all.put(key, Null.NULL));
    all.putAll(given);
    return all;
  }

  private static void agree(Map<Cell, Object> cells, Cell cell, Object value) {
    checkSame(cell, cells.computeIfAbsent(cell, unused -> value), value);
  }

  private static void checkSame(Cell cell, Object earlier, Object value) {
    if (!earlier.equals(value)) {
      UnaryOperator<Object> spelt = given -> given == Null.NULL ? given : Values.storable(given);
      throw new ObstructedException(
          Obstruction.of(
              "conflict: two matches set the property %s of %s, one to %s and one to %s"
                  .formatted(cell.key(), cell.owner(), spelt.apply(earlier), spelt.apply(value)),
              cell.owner().id()));
    }
  }

  private void put(Cell cell, Object value) {
    Map<String, Value> properties = graph.edit(cell.owner()).properties();
    if (value == Null.NULL) {
      properties.remove(cell.key());
    } else {
      properties.put(cell.key(), Values.storable(value));
    }
  }
}
