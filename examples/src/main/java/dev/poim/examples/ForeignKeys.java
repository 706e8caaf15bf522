package dev.poim.examples;

import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import java.util.List;

/** Two tables. A foreign key is a function, and a column that may be null a partial one. */
public final class ForeignKeys implements DataModel {
  @Override
  public Signature signature() {
    return Signature.builder("tables")
        .values("Text")
        .sort("Team")
        .sort("Person")
        .function("team", "Person", "Team")
        .partialFunction("title", "Team", "Text")
        .descriptions("title")
        .build();
  }

  /** Deletes a team: DPO is ON DELETE RESTRICT, and SPO is ON DELETE CASCADE. */
  public static void main(String[] args) {
    var model = new ForeignKeys();
    var rows = model.syntax().graph("team(ann, a) team(bo, b) title(a, \"Ops\")");
    var close =
        SpanRule.of(model.syntax().update("match { title(t, \"Ops\") } delete { Team(t) }"));
    for (var semantics : List.of(Semantics.DPO, Semantics.SPO)) {
      var step = Rewriter.in(model.category(), semantics).parallelStep(close, rows);
      System.out.println(semantics + ": " + step.fold(why -> why, done -> done.result()));
    }
  }
}
