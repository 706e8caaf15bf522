package dev.poim.cypher.internal.syntax;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;

/** One or more lists of clauses, joined by UNION, over rows of {@code slots} values. */
public record Statement(
    Seq<Seq<Clause>> branches,
    boolean distinct,
    int slots,
    Map<Integer, String> names,
    Option<Filling> filling) {
  /** What makes one statement of a template: its literals, and how many lines later it stands. */
  public record Filling(List<Object> literals, int linesLater) {}

  Statement filled(Filling with) {
    return new Statement(branches, distinct, slots, names, Option.some(with));
  }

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
