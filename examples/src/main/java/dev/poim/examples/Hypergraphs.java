package dev.poim.examples;

import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;

/** Hypergraphs: an edge joins any number of vertices. */
public final class Hypergraphs implements DataModel {
  private static final String TEAMS = "member(p, ann) member(p, bo) member(q, bo) member(q, cy)";

  /** Each edge takes in the members of the edges that it overlaps. */
  private static final String WIDEN =
      "match { member(e, x) member(f, x) member(f, y) } create { member(e, y) }";

  @Override
  public Signature signature() {
    return Signature.builder("hypergraph")
        .sort("Vertex")
        .sort("Edge")
        .relation("member", "Edge", "Vertex")
        .edges("Edge")
        .build();
  }

  /** Widens two teams that share a member. */
  public static void main(String[] args) {
    var model = new Hypergraphs();
    var rule = Rule.of(model.syntax().query(WIDEN));
    System.out.println(Poim.in(model.category()).run(rule, model.syntax().graph(TEAMS)));
  }
}
