package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.poim.laws.Laws;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.saturation.Chase;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Sparql;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutomataTest {
  private final DataModel automata =
      () ->
          Signature.builder("automata")
              .values("Letter")
              .sort("State")
              .relation("reached", "State")
              .partialFunction("next", "State", "Letter", "State")
              .build();

  @Test
  void obeysTheLaws() {
    Laws.of(automata.category(), automata.samples())
        .withCalculi(Poim.in(automata.category()).calculi())
        .check();
  }

  @Test
  void findsTheReachableStates() {
    var step =
        Rule.of(
            automata.syntax().query("match { reached(p) next(p, a, q) } create { reached(q) }"));
    var machine =
        automata.syntax().graph("reached(s) next(s, 0, t) next(t, 1, u) next(lost, 0, s)");
    var closed = Chase.of(automata.category(), List.of(step)).run(machine).result();
    assertEquals(3, closed.facts("reached").size());
  }

  @Test
  void rdfComesWithItsAdapter() {
    var data = Rdf.parse("<urn:s> <urn:next> <urn:t> , <urn:u> .");
    assertEquals(2, Sparql.query("SELECT * { ?p <urn:next> ?q }").select(data).size());
  }
}
