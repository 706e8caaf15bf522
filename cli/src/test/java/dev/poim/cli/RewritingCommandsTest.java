package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.models.DataModel;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewritingCommandsTest {
  private static final Path DATA = Shared.checkout().resolve("examples/data");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void transitivityOnSchemaOrg() {
    String rule =
        "PREFIX s: <http://www.w3.org/2000/01/rdf-schema#> CONSTRUCT { ?a s:subClassOf ?c } { ?a s:subClassOf ?b . ?b s:subClassOf ?c }";
    assertThat(
            poim(
                    "saturate",
                    "--data",
                    Shared.path("data/schemaorg/schemaorg-current-https.ttl"),
                    "-e",
                    rule,
                    "--results",
                    "nt")
                .output()
                .lines()
                .filter(
                    line -> line.contains("> <http://www.w3.org/2000/01/rdf-schema#subClassOf> ")))
        .hasSize(3121);
  }

  @Test
  void rdfsAndOwnRulesRunTogetherAndKeepNamedGraphs() throws IOException {
    Path data =
        file(
            "d.trig",
            "PREFIX : <urn:x:> :p <http://www.w3.org/2000/01/rdf-schema#domain> :C . :a :q 1 . :g { :a :b :c }");
    assertThat(
            poim(
                    "saturate",
                    "--data",
                    data,
                    "--rules",
                    "rdfs",
                    "-e",
                    "INSERT { ?s <urn:x:p> ?o } WHERE { ?s <urn:x:q> ?o }",
                    "--results",
                    "nq")
                .output())
        .contains(
            "<urn:x:a> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <urn:x:C> .",
            "<urn:x:c> <urn:x:g> .");
  }

  @Test
  void aDivergingRuleIsNamed() throws IOException {
    Path rule = file("parent.rq", "CONSTRUCT { ?y <urn:p> [] } { ?x <urn:p> ?y }");
    Path data = file("d.nt", "<urn:a> <urn:p> <urn:b> .");
    poim("saturate", "--data", data, "--query", rule, "--max-rounds", 20)
        .assertFails(3, "parent.rq", "20 rounds", "--max-rounds");
    poim("saturate", "--data", data, "--query", rule, "--max-size", 20)
        .assertFails(3, "parent.rq", "--max-size");
    poim("saturate", "--data", data, "--query", rule).assertFails(3, "10000 rounds");
    poim("saturate", "--data", data, "-e", "CONSTRUCT { ?x <urn:q> ?y } { ?x <urn:p>+ ?y }")
        .assertFails(2, "a property path");
    poim("saturate", "--data", data, "-e", "SELECT * { ?x <urn:p> ?y }").assertFails(2, "no rule");
  }

  @Test
  void cypherRulesSaturate() throws IOException {
    Path out = folder.resolve("out.graphml");
    poim(
            "saturate",
            "--data",
            file("g.cypher", "CREATE ()-[:T]->()-[:T]->()-[:T]->()"),
            "-e",
            "MATCH (a)-[:T]->()-[:T]->(c) CREATE (a)-[:T]->(c)",
            "--output",
            out)
        .output();
    assertThat(
            poim(
                    "query",
                    "--data",
                    out,
                    "-e",
                    "MATCH ()-->() RETURN count(*) * $k AS n",
                    "--param",
                    "k=10",
                    "--results",
                    "csv")
                .output())
        .isEqualTo("n\r\n60\r\n");
  }

  @Test
  void aConstructAsAnUpdateGivesThePushout() {
    assertThat(
            poim(
                    "update",
                    "--data",
                    DATA.resolve("people.ttl"),
                    "--query",
                    DATA.resolve("cards.rq"),
                    "--results",
                    "nt")
                .output()
                .lines())
        .hasSize(12);
  }

  @Test
  void aRefusedUpdateWritesNothing() throws IOException {
    Path out = file("out.cypher", "as it was");
    poim(
            "update",
            "--data",
            DATA.resolve("films.cypher"),
            "-e",
            "MATCH (p)-->(m) SET m.star = p.name",
            "--output",
            out)
        .assertFails(2, "conflict", "star");
    poim(
            "update",
            "--data",
            DATA.resolve("films.cypher"),
            "-e",
            "MATCH (m:Movie) DELETE m",
            "--output",
            out)
        .assertFails(2, "dangling", "DETACH");
    assertThat(out).hasContent("as it was");
  }

  @Test
  void aLanguageSaysWhenItMeetsTheWrongDataOrCommand() {
    poim("query", "--data", DATA.resolve("films.cypher"), "-e", "ASK {}")
        .assertFails(2, "poim convert");
    poim("query", "--data", DATA.resolve("people.ttl"), "-e", "MATCH (n) RETURN n")
        .assertFails(2, "poim convert");
    poim("query", "-e", "INSERT DATA {}").assertFails(2, "poim update");
    poim("query", "-e", "MATCH (n) DELETE n").assertFails(2, "update");
    poim("iso", DATA.resolve("films.cypher"), DATA.resolve("people.ttl"))
        .assertFails(2, "different data models");
  }

  @ParameterizedTest
  @CsvSource({
    "people.ttl, graphml, nt",
    "people.ttl, cypher, rdf",
    "films.cypher, ttl, graphml",
    "films.cypher, facts, cypher"
  })
  void convertingThereAndBackLosesNothing(String name, String there, String back) {
    poim("convert", "--data", DATA.resolve(name), "--output", folder.resolve("a." + there))
        .output();
    poim("convert", "--data", folder.resolve("a." + there), "--output", folder.resolve("b." + back))
        .output();
    assertThat(poim("iso", DATA.resolve(name), folder.resolve("b." + back)).output())
        .startsWith("isomorphic");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "cypher", "facts", "trig", "rdf", "jsonld"})
  void theContentTellsTheFormatWhenTheNameDoesNot(String format) throws IOException {
    Path proper = folder.resolve("g." + format);
    poim("convert", "--data", DATA.resolve("films.cypher"), "--output", proper).output();
    for (String name : List.of("é #1.TXT", "g.ttl", "g.xml", "g")) {
      Path odd =
          folder.resolve(
              System.getProperty("sun.jnu.encoding").equals("UTF-8")
                  ? name
                  : name.replace('é', 'e'));
      try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(odd))) {
        packed.write(
            Files.readString(proper).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
      }
      assertThat(poim("iso", proper, odd).output()).startsWith("isomorphic");
    }
  }

  @Test
  void tablesComeByFlagOrByHeader() throws IOException {
    Path nodes = file("n.csv", "id:ID|n:int\na|1\nb|2\n");
    Path edges = file("e.txt", ":START_ID,:END_ID,:TYPE\na,b,T\n");
    String query = "MATCH (a)-[r]->(b) RETURN labels(a) AS l, type(r) AS t, b.n AS n";
    assertThat(poim("query", "--data", edges, nodes, "-e", query, "--results", "csv").output())
        .endsWith("[],T,2\r\n");
    assertThat(
            poim(
                    "query",
                    "--nodes",
                    "A=" + nodes,
                    "--relationships",
                    "U=" + file("h.csv", ":START_ID,:END_ID") + "," + file("rows.csv", "a,b"),
                    "-e",
                    query,
                    "--results",
                    "tsv")
                .output())
        .endsWith("[\"A\"]\t\"U\"\t2\n");
  }

  @Test
  void aPlugInJarAddsAModel() throws IOException {
    Path classes =
        Files.createDirectories(folder.resolve("classes/META-INF/services"))
            .getParent()
            .getParent();
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.writeString(
        classes.resolve("META-INF/services/" + DataModel.class.getName()),
        "dev.poim.examples.PetriNets");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    Shared.checkout() + "/examples/src/main/java/dev/poim/examples/PetriNets.java"))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    plugins + "/petri.jar",
                    "-C",
                    classes.toString(),
                    "."))
        .isZero();

    assertThat(poim("models").output())
        .contains("triple graphs", "propertyGraphs")
        .doesNotContain("petri");
    assertThat(poim("models", "--plugins", plugins).output()).contains("petri\n  Place(Place)");
    assertThat(
            poim(
                    "query",
                    "--plugins",
                    plugins,
                    "--data",
                    DATA.resolve("light.petri"),
                    "-e",
                    "match { Token(t, p) input(p, go) } create { Transition(go) }")
                .output())
        .isEqualTo("model petri\nTransition(go)\n");
    poim(
            "update",
            "--plugins",
            plugins,
            "--data",
            DATA.resolve("light.petri"),
            "--query",
            DATA.resolve("fire.rule"),
            "--output",
            folder.resolve("next.petri"))
        .output();
    assertThat(folder.resolve("next.petri"))
        .content()
        .contains("Token(_0, green)")
        .doesNotContain("lamp");
    poim("core", folder.resolve("next.petri")).assertFails(2, "petri", "--plugins");
    file("plugins/broken.jar", "no zip");
    poim("models", "--plugins", plugins).assertFails(2, "broken.jar");
  }

  @Test
  void explainDrawsTheMatchesOfOneResult() {
    assertThat(
            poim(
                    "explain",
                    "--data",
                    DATA.resolve("people.ttl"),
                    "--query",
                    DATA.resolve("cards.rq"),
                    "--result",
                    "[] vcard:FN 'Bob'")
                .output())
        .startsWith("1 match")
        .contains("?x → :bob")
        .doesNotContain("Alice");
    assertThat(
            poim(
                    "explain",
                    "--data",
                    DATA.resolve("people.ttl"),
                    "--query",
                    DATA.resolve("cards.rq"),
                    "--result",
                    "[] vcard:FN 'Zed'")
                .output())
        .contains("no such fact");
    assertThat(
            poim(
                    "explain",
                    "--data",
                    DATA.resolve("films.cypher"),
                    "-e",
                    "MATCH (a)-->(m)<--(b) CREATE (a)-[:WITH]->(b)",
                    "--result",
                    "({name: 'Cy'})-[:WITH]->()")
                .output())
        .startsWith("1 match")
        .contains("\"Bo\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATCH (a)-->(m) RETURN a.name",
        "MATCH (m:Movie) DELETE m",
        "MATCH (m:Movie) DETACH DELETE m",
        "MATCH (m) SET m.k = 1",
        "MATCH (m:None) DELETE m"
      })
  void explainTakesEveryKindOfCypher(String query) {
    Path page = folder.resolve("x.html");
    poim("explain", "--data", DATA.resolve("films.cypher"), "-e", query, "--output", page).output();
    assertThat(page).content().contains("<svg");
  }
}
