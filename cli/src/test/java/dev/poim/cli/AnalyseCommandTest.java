package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.poim.grammars.Grammar;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemAnalysis;
import dev.poim.systems.SystemRule;
import dev.poim.testing.Shared;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyseCommandTest extends WithFiles {
  private static final String PREFIX = "PREFIX : <http://example.org/> ";

  @Test
  void aGrammarOfAggHasTheConflictsThatVerigraphCounts() {
    String table =
        poim(
                "analyse",
                Shared.path("data").resolve("agg/teseRodrigo.ggx"),
                "--injective",
                "--max-states",
                "4",
                "--results",
                "csv")
            .output();
    assertThat(
            table
                .lines()
                .filter(
                    row ->
                        row.matches("(delete-use|change-use|produce-dangling|produce-forbid),.*")))
        .containsExactlyInAnyOrder(
            "delete-use,sendMsg,sendMsg,2",
            "delete-use,getData,getData,3",
            "delete-use,receiveMsg,getData,2",
            "delete-use,receiveMsg,receiveMsg,6",
            "delete-use,deleteMsg,deleteMsg,1",
            "delete-use,teste,receiveMsg,1",
            "delete-use,teste,teste,4",
            "produce-dangling,receiveMsg,teste,1",
            "produce-forbid,getData,sendMsg,2",
            "produce-forbid,testeCreate,wnac,1");
  }

  private static RewritingSystem philosophers(String grammar) {
    return Grammar.read(Shared.path("data").resolve("groove/criticalpair/" + grammar + ".gps"))
        .system();
  }

  @ParameterizedTest
  @CsvSource({"phil, NO", "phil-getBoth, YES"})
  void theConflictsOfGroovesPhilosophersGetItsVerdicts(String grammar, Confluence.Answer answer) {
    assertThat(SystemAnalysis.of(philosophers(grammar)).conflictsAreJoinable()).isEqualTo(answer);
  }

  @Test
  void takingBothForksIsStillNotLocallyConfluentAsTheWholeStateSpacesShow() {
    RewritingSystem system = philosophers("phil-getBoth");
    var category = system.models().get(0).category();
    var rules = Vector.ofAll(system.rules()).map(SystemRule::spanRule);
    List<Graph> fork = SystemAnalysis.of(system).confluence().counterexample();
    var spaces =
        Vector.ofAll(fork)
            .map(
                graph ->
                    StateSpace.explore(
                        category, Semantics.SPO, rules, graph.structure(), 1000, 1000));
    assertThat(spaces.asJava()).hasSize(3).allMatch(StateSpace::isComplete);
    assertThat(
            StateSpace.explore(category, Semantics.SPO, rules, fork.get(0).structure(), 1000, 1)
                .states()
                .asJava())
        .contains(spaces.get(1).states().head(), spaces.get(2).states().head());
    assertThat(spaces.get(1).states().asJava()).doesNotContainAnyElementsOf(spaces.get(2).states());
  }

  @Test
  void sparqlUpdatesAreRules() throws IOException {
    Path pay =
        file(
            "pay.ru",
            PREFIX
                + "DELETE { ?o :status :open } INSERT { ?o :status :paid } WHERE { ?o :status :open }");
    Path cancel = file("cancel.ru", PREFIX + "DELETE WHERE { ?o :status :open }");
    Path ship =
        file(
            "ship.ru",
            PREFIX
                + "INSERT { ?o :parcel [] } WHERE { ?o :status :paid FILTER NOT EXISTS { ?o :parcel ?p } }");
    Run run = poim("analyse", "--query", pay, cancel, ship, "--results", "csv");
    assertThat(run.output().lines())
        .contains(
            "change-use,pay.ru,cancel.ru,1",
            "delete-use,cancel.ru,pay.ru,1",
            "produce-use,pay.ru,ship.ru,1",
            "produce-forbid,ship.ru,ship.ru,1")
        .noneMatch(row -> row.contains("cancel.ru,ship.ru") || row.contains("confluent"));
    assertThat(run.err()).contains("locally confluent: no");
  }

  @Test
  void cypherUpdatesAreRules() throws IOException {
    Path raise = file("raise.cypher", "MATCH (p:Person) SET p.pay = p.pay + 1");
    Path fire = file("fire.cypher", "MATCH (p:Person) DETACH DELETE p");
    Path link = file("link.cypher", "MATCH (p:Person) WHERE p.pay > 9 CREATE (p)-[:OWNS]->(:Car)");
    assertThat(
            poim("analyse", "--query", raise, fire, link, "--minimal", "--results", "csv").output())
        .contains(
            "change-use,raise.cypher,link.cypher",
            "delete-use,fire.cypher,raise.cypher",
            "produce-use,raise.cypher,link.cypher")
        .doesNotContain("link.cypher,raise.cypher");
    poim("analyse", "-e", "MERGE (p:Person)").assertFails(2, "not a plain rule", "MERGE");
  }

  @Test
  void valuesOnWhichCypherFailsAreNoCounterexample() throws IOException {
    Path divide = file("divide.cypher", "MATCH (p:Person) SET p.pay = 6 / (p.pay - p.pay)");
    Path drop = file("drop.cypher", "MATCH (p:Person) WHERE p.pay = 3 REMOVE p:Person");
    assertThat(poim("analyse", "--query", divide, drop).output())
        .contains("locally confluent: unknown");
  }

  @Test
  void twoConstructQueriesAreComparedAndShortened() throws IOException {
    Path narrow =
        file("narrow.rq", PREFIX + "CONSTRUCT { ?x :has ?y } WHERE { ?x :p ?y . ?y :p ?z }");
    Path wide =
        file(
            "wide.rq",
            PREFIX + "CONSTRUCT { ?x :has ?y . ?x :has [] } WHERE { ?x :p ?y . ?x :p ?other }");
    assertThat(poim("analyse", "--query", narrow, wide).output())
        .isEqualTo(
            """
            narrow.rq is contained in wide.rq
            wide.rq is not contained in narrow.rq
              this graph shows it:
                <http://example.org/x> <http://example.org/p> <http://example.org/y> .
                <http://example.org/x> <http://example.org/p> <http://example.org/other> .
            narrow.rq is minimal
            wide.rq can be shortened to
              CONSTRUCT {
                ?x <http://example.org/has> ?y .
              } WHERE {
                ?x <http://example.org/p> ?y .
              }
            """);
    poim(
            "analyse",
            "--query",
            narrow,
            file("f.rq", "CONSTRUCT { ?x ?p 1 } WHERE { ?x ?p ?y FILTER(?y > 1) }"))
        .assertFails(2, "f.rq", "FILTER");
  }

  @Test
  void thePageHasACellForEachTwoRulesThatMeetAndKeepsNamesAsText() throws IOException {
    Path system =
        file(
            "s.poim",
            Files.readString(Shared.checkout().resolve("examples/systems/vending.poim"))
                .replace("buyTea", "`<b>\"&`"));
    Path page = system.resolveSibling("pairs.html");
    assertThat(poim("analyse", system, "--output", page).output())
        .startsWith("locally confluent: no");
    String html = Files.readString(page);
    assertThat(html).contains("&lt;b&gt;").doesNotContain("<b>\"&");
    assertThat(Splitter.on("<button data-from=").split(html)).hasSize(1 + 6);
    assertThat(Splitter.on("<section").split(html)).hasSize(1 + 1 + 6);
  }

  @Test
  void anOverApproximationAndALimitAreNamed() {
    Path petri = Shared.checkout().resolve("examples/systems/petri.poim");
    assertThat(poim("analyse", petri, "--max-states", "4").output())
        .contains("over-approximation: delete-use of fire and fire");
    poim("analyse", petri, "--max-overlaps", "1").assertFails(3, "--max-overlaps");
    poim("analyse").assertFails(2, "--query");
  }
}
