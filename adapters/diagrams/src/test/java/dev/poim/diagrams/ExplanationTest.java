package dev.poim.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.rewriting.Semantics;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Vector;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
  private static String text(Explanation<?> explanation) {
    return explanation.render(DiagramFormat.TEXT);
  }

  @Test
  void theTextGivesTheJoinOrderAndTheCounts() {
    assertThat(text(Subjects.cards()))
        .contains(
            "3 matches give 7 facts.",
            "Join order: ?",
            "?x foaf:name ?name   leaves 3 matches",
            "?x → :alice",
            ":bob foaf:page _:new1_2");
  }

  @Test
  void itSaysWhatLeavesNoMatch() {
    assertThat(
            text(
                Subjects.query(
                    "CONSTRUCT {} { ?x foaf:name ?n . ?n foaf:knows ?y }", Subjects.people())))
        .contains("No match is left once ?n foaf:knows ?y is required");
    assertThat(
            text(
                Subjects.query(
                    "CONSTRUCT {} { ?x foaf:name ?n FILTER(?n = 1) }", Subjects.people())))
        .contains("3 matches, but the condition rejects all");
  }

  @Test
  void anObstructionIsMarked() {
    assertThat(Subjects.dangling(Semantics.DPO).render(DiagramFormat.SVG))
        .contains("node conflict", "dangling: a is deleted");
    assertThat(Subjects.dangling(Semantics.SPO).render(DiagramFormat.SVG))
        .doesNotContain("conflict")
        .contains("under SPO");
  }

  @Test
  void proofsAndStateSpaces() {
    assertThat(text(Subjects.proof()))
        .contains(
            "1. :ann rdf:type :Person   by rdfs9, from 2 and 3",
            "by rdfs2",
            ":ann :flies :x   in the data");
    assertThat(text(Subjects.states()))
        .contains("6 states and 8 transitions.", "S0 -> S1 by fire (2 times)");
  }

  @Test
  void largeDataGivesASmallPage() {
    var data =
        TripleGraph.of(
            Vector.tabulate(
                200_000,
                i ->
                    Triple.of(
                        new Iri("urn:s" + i % 50),
                        new Iri("urn:p"),
                        i < 50 ? Literal.of("x".repeat(500_000) + i) : new Iri("urn:s" + i))));
    String page =
        Subjects.query("CONSTRUCT { ?o :of ?s } { ?s ?p ?o }", data).render(DiagramFormat.HTML);
    assertThat(page.length()).isLessThan(500_000);
    assertThat(page).contains("200,000 matches", "The first 12 are drawn", "facts left out");
  }

  @Test
  void labelsStayTextInSvg() throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    Subjects.hostile().render(DiagramFormat.SVG).getBytes(UTF_8)));
    assertThat(document.getDocumentElement().getTextContent())
        .contains("</script><b>", ":`<i>`", "é中");
    assertThat(document.getElementsByTagName("b").getLength()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"dot, dot, -Tsvg", "tex, pdflatex, -halt-on-error"})
  void theToolsAcceptEveryPicture(
      String extension, String tool, String option, @TempDir Path folder) throws Exception {
    for (Explanation<?> subject :
        Vector.ofAll(Subjects.all()).append(Subjects.cards().withView(99))) {
      subject.write(folder.resolve("picture." + extension));
      Process process =
          new ProcessBuilder(Subjects.tool(tool).toString(), option, "picture." + extension)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      process.getOutputStream().close();
      String log = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(log).isZero();
    }
  }
}
