package dev.poim.cypher.internal.update;

import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A clause that writes. It may set slots of the rows that it is given. */
@FunctionalInterface
public interface WriteStep {
  /** Writes, and gives the rows that go on. */
  List<Object[]> apply(List<Object[]> rows);

  static WriteStep of(Execution execution, Clause clause) {
    WriteStep step = unplaced(execution, clause);
    return rows -> {
      try {
        return step.apply(rows);
      } catch (Failure failure) {
        throw execution.fault(clause.line(), failure);
      }
    };
  }

  private static WriteStep unplaced(Execution execution, Clause clause) {
    if (clause instanceof Clause.Create create) {
      return new CreateStep(execution, create);
    }
    if (clause instanceof Clause.Merge merge) {
      return new MergeStep(execution, merge);
    }
    if (clause instanceof Clause.Assign assign) {
      return new SetStep(execution, assign.items(), assign.inTurn());
    }
    if (clause instanceof Clause.Delete delete) {
      return new DeleteStep(execution, delete);
    }
    return foreach(execution, (Clause.Foreach) clause);
  }

  /** Each item sees the writes of those before it. Deletions alone are one step over them all. */
  private static WriteStep foreach(Execution execution, Clause.Foreach loop) {
    Function<Object[], Object> list = execution.compile(loop.list());
    Seq<WriteStep> body = loop.body().map(clause -> of(execution, clause));
    boolean onlyDeletes = loop.body().forAll(Clause.Delete.class::isInstance);
    return rows -> {
      List<Object[]> waiting = new ArrayList<>();
      for (Object[] row : rows) {
        for (Object item : Values.items(list.apply(row))) {
          Values.heedInterrupt();
          row[loop.slot()] = item;
          if (onlyDeletes) {
            waiting.add(row.clone());
          } else {
            body.foldLeft(List.<Object[]>of(row), (current, step) -> step.apply(current));
          }
        }
      }
      if (onlyDeletes) {
        body.head().apply(waiting);
      }
      return rows;
    };
  }
}
