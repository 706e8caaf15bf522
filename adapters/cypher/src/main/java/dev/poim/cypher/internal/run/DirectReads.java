package dev.poim.cypher.internal.run;

import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The reading clauses that a script puts before a write: UNWIND, a WITH that only names things, and
 * a MATCH that looks things up. They run on the rows as they are. So the writes before them can go
 * on waiting, and a statement costs no planning.
 */
final class DirectReads {
  private DirectReads() {}

  /** How many of the first clauses should run so. A long UNWIND is best filtered as it streams. */
  static int count(Execution execution, Seq<Clause> clauses) {
    Seq<Clause> prefix = clauses.takeWhile(clause -> suits(execution, clause));
    return prefix.size() == clauses.size()
        ? prefix.size()
        : prefix.lastIndexWhere(Clause.Match.class::isInstance) + 1;
  }

  private static boolean suits(Execution execution, Clause clause) {
    if (clause instanceof Clause.Match match) {
      return !execution.working.drafts().isEmpty() && LookupSearch.suits(match);
    }
    return !(clause instanceof Clause.Project project) || project.isPlain();
  }

  static List<Object[]> apply(Execution execution, Clause clause, List<Object[]> rows) {
    List<Object[]> found = new ArrayList<>();
    try {
      if (clause instanceof Clause.Match match) {
        LookupSearch search =
            execution.compiled(match, LookupSearch.class, () -> new LookupSearch(execution, match));
        for (Object[] row : rows) {
          int before = found.size();
          search.run(row, matched -> found.add(matched.clone()));
          if (match.optional() && found.size() == before) {
            match.binds().forEach(slot -> row[slot] = Null.NULL);
            found.add(row);
          }
        }
      } else if (clause instanceof Clause.Unwind unwind) {
        Function<Object[], Object> list = execution.compile(unwind.list());
        for (Object[] row : rows) {
          for (Object item : Values.items(list.apply(row))) {
            Values.heedInterrupt();
            row[unwind.slot()] = item;
            found.add(row.clone());
          }
        }
      } else {
        for (Clause.Column item : ((Clause.Project) clause).items()) {
          Function<Object[], Object> value = execution.compile(item.expression());
          rows.forEach(row -> row[item.slot()] = value.apply(row));
        }
        return rows;
      }
    } catch (Failure failure) {
      throw execution.fault(clause.line(), failure);
    }
    return found;
  }
}
