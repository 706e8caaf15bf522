package dev.poim.examples;

import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;

/** Sierpinski's triangle by parallel DPO steps. Its argument is the generation. */
public final class Sierpinski {
  private static final DataModel GRAPHS =
      () ->
          Signature.builder("sides")
              .sort("Node")
              .relation("left", "Node", "Node")
              .relation("right", "Node", "Node")
              .relation("base", "Node", "Node")
              .build();

  private Sierpinski() {}

  /** Generation 0 is one triangle; each step cuts every triangle into three. */
  public static Structure<Element> generation(int number) {
    var split =
        SpanRule.of(
            GRAPHS
                .syntax()
                .update(
                    """
        match  { left(top, l) right(top, r) base(l, r) }
        delete { left(top, l) right(top, r) base(l, r) }
        create { left(top, a) right(top, b) base(a, b)
                 left(a, l)   right(a, c)   base(l, c)
                 left(b, c)   right(b, r)   base(c, r) }
        """));
    var triangle = GRAPHS.syntax().graph("left(top, l) right(top, r) base(l, r)");
    return Rewriter.in(GRAPHS.category(), Semantics.DPO)
        .run(Strategy.parallel(split).times(number), triangle)
        .get();
  }

  /** Prints the size of a generation. */
  public static void main(String[] args) {
    var graph = generation(args.length > 0 ? Integer.parseInt(args[0]) : 5);
    int nodes = graph.facts("Node").size();
    System.out.println(nodes + " nodes, " + (graph.size() - nodes) + " edges");
  }
}
