package dev.poim.cypher.internal.run;

import com.google.common.collect.Sets;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * SET and REMOVE. Each item is one DPO step over all the rows, and the rows must agree on what they
 * write. As in Neo4j, neighbouring properties of one owner are set together, so two can swap.
 */
final class SetStep {
  private record Cell(Entity owner, String key) {}

  private final Execution execution;

  /** For each row, the last value that it has written into each cell. */
  private final List<Map<Cell, Object>> written = new ArrayList<>();

  SetStep(Execution execution) {
    this.execution = execution;
  }

  void apply(Clause.Assign clause, List<Object[]> rows) {
    rows.forEach(row -> written.add(new HashMap<>(2)));
    for (Seq<Clause.Assignment> rest = clause.items(); !rest.isEmpty(); ) {
      Clause.Assignment first = rest.head();
      int together =
          Math.max(
              1,
              rest.prefixLength(
                  item ->
                      item.change() == Clause.Change.PROPERTY
                          && item.owner().equals(first.owner())));
      step(rest.take(together), rows);
      rest = rest.drop(together);
    }
    Map<Cell, Object> all = new HashMap<>();
    written.forEach(ofRow -> ofRow.forEach((cell, value) -> agree(all, cell, value)));
  }

  private void step(Seq<Clause.Assignment> items, List<Object[]> rows) {
    Function<Object[], Object> owners = execution.compile(items.head().owner());
    List<Function<Object[], Object>> values =
        items.map(item -> execution.compile(item.value())).toJavaList();
    WriteSpan rewrite = new WriteSpan(execution);
    Map<Cell, Object> step = new LinkedHashMap<>();
    Map<Entity, Map<String, Object>> replaced = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      execution.tick();
      Object[] row = rows.get(i);
      Object target = owners.apply(row);
      if (target != Null.NULL) {
        Entity owner = execution.functions.living(target);
        rewrite.keep(owner);
        Map<String, Object> changed = new LinkedHashMap<>();
        items.forEachWithIndex(
            (item, index) ->
                changed.putAll(
                    changes(item, owner, values.get(index).apply(row), rewrite, replaced)));
        Map<Cell, Object> ofRow = written.get(i);
        changed.forEach(
            (key, value) -> {
              agree(step, new Cell(owner, key), value);
              ofRow.put(new Cell(owner, key), value);
            });
      }
    }
    step.forEach((cell, value) -> write(cell, value, rewrite));
    rewrite.apply(Semantics.DPO);
  }

  private Map<String, Object> changes(
      Clause.Assignment item,
      Entity owner,
      Object value,
      WriteSpan rewrite,
      Map<Entity, Map<String, Object>> replaced) {
    switch (item.change()) {
      case PROPERTY -> {
        return Map.of(item.name(), value);
      }
      case MERGE_PROPERTIES -> {
        return execution.functions.properties(value);
      }
      case REPLACE_PROPERTIES -> {
        // A key that another row gives and this one lacks is a conflict too.
        Map<String, Object> given = execution.functions.properties(value);
        Map<String, Object> first = replaced.computeIfAbsent(owner, unused -> given);
        given.forEach(
            (key, entry) ->
                agree(
                    new HashMap<>(Map.of(new Cell(owner, key), first.getOrDefault(key, Null.NULL))),
                    new Cell(owner, key),
                    entry));
        Map<String, Object> all = new LinkedHashMap<>();
        Sets.union(execution.functions.properties(owner).keySet(), first.keySet())
            .forEach(key -> all.put(key, Null.NULL));
        all.putAll(given);
        return all;
      }
      default -> {
        boolean has = execution.functions.labels(owner).contains(item.name());
        if (item.change() == Clause.Change.ADD_LABEL && !has) {
          rewrite.create(WriteSpan.label(owner, new Symbol(item.name())));
        }
        if (item.change() == Clause.Change.REMOVE_LABEL && has) {
          rewrite.delete(WriteSpan.label(owner, new Symbol(item.name())));
        }
        return Map.of();
      }
    }
  }

  private static void agree(Map<Cell, Object> cells, Cell cell, Object value) {
    Object earlier = cells.putIfAbsent(cell, value);
    if (earlier != null && !earlier.equals(value)) {
      UnaryOperator<Object> spelt = given -> given == Null.NULL ? given : Values.storable(given);
      throw new ObstructedException(
          Obstruction.of(
              "conflict: two matches set the property %s of %s, one to %s and one to %s"
                  .formatted(cell.key(), cell.owner(), spelt.apply(earlier), spelt.apply(value)),
              cell.owner().id()));
    }
  }

  private void write(Cell cell, Object value, WriteSpan rewrite) {
    Symbol key = new Symbol(cell.key());
    execution
        .graph()
        .values(cell.owner().id(), cell.key())
        .forEach(old -> rewrite.delete(WriteSpan.property(cell.owner(), key, old)));
    if (value != Null.NULL) {
      rewrite.create(WriteSpan.property(cell.owner(), key, Values.storable(value)));
    }
  }
}
