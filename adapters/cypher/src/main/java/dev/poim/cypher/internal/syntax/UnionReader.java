package dev.poim.cypher.internal.syntax;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** Collects the branches of a statement or a subquery, and checks that they fit together. */
final class UnionReader {
  private final Scope scope;
  private Seq<Seq<Clause>> branches = Vector.empty();
  private boolean distinct;

  UnionReader(Scope scope) {
    this.scope = scope;
  }

  /** Takes a branch, and whether the UNION before it drops repeats. */
  void add(Token place, Seq<Clause> branch, boolean dropsRepeats) {
    if (!branches.isEmpty()) {
      Option<Seq<String>> columns = Statement.columnsOf(branches.head());
      if ((branches.size() > 1 && distinct != dropsRepeats)
          || (columns.isEmpty() && !scope.isInSubquery())
          || !columns.map(Seq::toSet).equals(Statement.columnsOf(branch).map(Seq::toSet))) {
        throw scope.fault(
            place,
            "the parts of a UNION must return the same columns, and UNION cannot be mixed with UNION ALL");
      }
      distinct = dropsRepeats;
    }
    branches = branches.append(branch);
    scope.show(Map.of());
  }

  Statement build() {
    return new Statement(branches, distinct, scope.slots(), scope.names, Option.none());
  }
}
