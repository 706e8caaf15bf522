package dev.poim.cypher.internal.syntax;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Map;

/** One or more lists of clauses, joined by UNION, over rows of {@code slots} values. */
public record Statement(
    Seq<Seq<Clause>> branches, boolean distinct, int slots, Map<Integer, String> names) {
  /** The names of the columns, if it ends in RETURN. */
  public Option<Seq<String>> columns() {
    return columnsOf(branches.head());
  }

  static Option<Seq<String>> columnsOf(Seq<Clause> branch) {
    return branch.last() instanceof Clause.Project last && last.returns()
        ? Option.some(last.items().map(Clause.Column::name))
        : Option.none();
  }

  public static boolean writes(Clause clause) {
    return !(clause instanceof Clause.Match
        || clause instanceof Clause.Unwind
        || clause instanceof Clause.Project);
  }
}
