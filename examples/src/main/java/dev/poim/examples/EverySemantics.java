package dev.poim.examples;

import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import java.util.List;

/** One rule under every semantics, on graphs where they differ. */
public final class EverySemantics {
  private static final DataModel GRAPHS =
      () ->
          Signature.builder("digraph")
              .sort("N")
              .relation("e", "N", "N")
              .relation("old", "N")
              .build();

  private EverySemantics() {}

  /** Prints what each semantics makes of each graph. */
  public static void main(String[] args) {
    // Where two nodes point at each other, drop one of the arrows; and delete an old node.
    var rule =
        SpanRule.of(
            GRAPHS
                .syntax()
                .update("match { e(x, y) e(y, x) old(z) } delete { e(x, y) old(z) N(z) }"));
    for (String text :
        List.of(
            "e(a, b) e(b, a) old(c)",
            "e(a, b) e(b, a) old(c) e(b, c)",
            "e(a, a) old(c)",
            "e(a, b) e(b, a) old(a)")) {
      var graph = GRAPHS.syntax().graph(text);
      var match = GRAPHS.category().matches(rule.pattern(), graph).first().get();
      System.out.println(text);
      for (Semantics semantics : Semantics.values()) {
        var step = Rewriter.in(GRAPHS.category(), semantics).step(rule, match);
        System.out.printf(
            "  %-8s%s%n",
            semantics,
            step.fold(
                why -> why.toString().replaceFirst(":.*", ""), done -> done.result().toString()));
      }
    }
  }
}
