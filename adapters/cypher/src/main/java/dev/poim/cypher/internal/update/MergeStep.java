package dev.poim.cypher.internal.update;

import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.run.LookupSearch;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * MERGE: a CREATE under the condition that its pattern has no match. The rows are taken in turn, so
 * each finds what those before it have made.
 */
final class MergeStep implements WriteStep {
  private final Execution execution;
  private final Seq<Clause.Column> values;
  private final List<Function<Object[], Object>> valuesAt;
  private final LookupSearch search;
  private final CreateStep create;
  private final Seq<SetStep> onCreate;
  private final Seq<SetStep> onMatch;
  private final int[] binds;
  private final List<Object[]> found = new ArrayList<>();

  MergeStep(Execution execution, Clause.Merge merge) {
    this.execution = execution;
    this.values = merge.values();
    this.valuesAt = values.map(value -> execution.compile(value.expression())).toJavaList();
    this.binds = Ints.toArray(merge.match().binds());
    this.create = new CreateStep(execution, merge.create());
    this.onCreate = merge.onCreate().map(items -> new SetStep(execution, items, true));
    this.onMatch = merge.onMatch().map(items -> new SetStep(execution, items, true));
    this.search = new LookupSearch(execution, merge.match());
  }

  @Override
  public List<Object[]> apply(List<Object[]> rows) {
    List<Object[]> merged = new ArrayList<>(rows.size());
    for (Object[] row : rows) {
      Values.heedInterrupt();
      fillValues(row);
      found.clear();
      // A script can be one statement with a slot for each node, so a match copies only its own.
      search.run(
          row, match -> found.add(Arrays.stream(binds).mapToObj(slot -> match[slot]).toArray()));
      if (found.isEmpty()) {
        create.write(row);
        onCreate.forEach(action -> action.write(row));
        merged.add(row);
      }
      for (Object[] match : found) {
        Object[] own = found.size() == 1 ? row : row.clone();
        for (int i = 0; i < binds.length; i++) {
          own[binds[i]] = match[i];
        }
        onMatch.forEach(action -> action.write(own));
        merged.add(own);
      }
    }
    execution.endStep();
    return merged;
  }

  private void fillValues(Object[] row) {
    for (int i = 0; i < valuesAt.size(); i++) {
      Object value = valuesAt.get(i).apply(row);
      if (value == Null.NULL || (value instanceof Double number && number.isNaN())) {
        throw new Failure(
            "MERGE cannot find or make a property %s that is %s"
                .formatted(values.get(i).name(), value));
      }
      row[values.get(i).slot()] = value;
    }
  }
}
