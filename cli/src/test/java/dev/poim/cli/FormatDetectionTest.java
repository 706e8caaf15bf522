package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, ¶ is a line break. */
class FormatDetectionTest extends WithFiles {
  private Run convert(String name, String text) throws IOException {
    return poim("convert", "--data", file(name, text.replace('¶', '\n')), "--results", "cypher");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gexf|<gexf><graph><nodes><node id='a'/><node id='b'/></nodes><edges><edge source='a' target='b'/></edges></graph></gexf>",
        "gml|Creator \"x\"¶graph¶[ node [ id \"a\" ] node [ id \"b\" ] edge [ source \"a\" target \"b\" ] ]",
        "dot|/* x */ strict digraph \"g\" { a -> b }",
        "dot|graph{a--b}",
        "edgelist|# a list¶a b",
        "edgelist|a\tb\t1.5¶",
        "csv|Source,Target¶a,b"
      })
  void aFormatIsToldByItsStartItsNameOrTheOption(String format, String text) throws IOException {
    String graph = convert("g", text).output();
    assertThat(graph).contains("// id: \"a\"", "// id: \"b\"", "CREATE (n0)-[:edge");
    assertThat(convert("g." + format, text).output()).isEqualTo(graph);
    assertThat(
            poim("convert", "--data", file("g.ttl", text.replace('¶', '\n')), "--syntax", format)
                .output())
        .isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "g.txt|% x¶*Vertices 2¶1 \"a\"¶*Edges¶1 2|Pajek",
        "g.net|¶|Pajek",
        "g.sif|a binds b c|SIF",
        "g|a pp b¶|SIF",
        "g.txt|a\tacts on\tb¶|SIF",
        "g|%%MatrixMarket matrix coordinate¶2 2 1¶1 2|Matrix Market",
        "g|DL n=2¶data:|UCINET",
        "g|nodedef>name VARCHAR|GDF",
        "g|c x¶p edge 2 1¶e 1 2|DIMACS",
        "g.tgf|1 a¶2 b¶#¶1 2|Trivial Graph Format",
        "g.adjlist|1 2 3¶2|adjacency list",
        "g.txt|a b c¶b c¶c|adjacency list",
        "g.txt|0 1 0¶1 0 1¶0 1 0|adjacency matrix",
        "g.csv|,a,b¶a,0,1¶b,1,0|adjacency matrix",
        "g.json|{\"name\": \"Ann\"}|plain JSON",
        "g|graph TD¶a --> b|Mermaid",
        "g.xml|<?xml version='1.0'?><graph xmlns='http://www.cs.rpi.edu/XGMML'/>|XGMML",
        "g.gml|<wfs:FeatureCollection xmlns:wfs='x'/>|Geography",
        "g.json|{\"nodes\": [{\"id\": 1}], \"links\": []}|node-link JSON",
        "g.json|{\"id\":{\"@type\":\"g:Int32\",\"@value\":1}}|GraphSON",
        "g.owl|Prefix(:=<urn:a>)¶Ontology()|functional syntax",
        "g.owl|Prefix: : <urn:a>¶Ontology: <urn:a>|Manchester",
        "g.ttl|<!DOCTYPE html><html>|a web page",
        "g.nt|version https://git-lfs.github.com/spec/v1|Git LFS"
      })
  void whatIsNotReadIsNamed(String name, String text, String format) throws IOException {
    convert(name, text).assertFails(2, ": this ", format, "which is not read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"g|Dear reader, this is no graph at all.", "g.dat|1;2;x;y¶z"})
  void anUnknownTextIsNotBrokenRdf(String name, String text) throws IOException {
    convert(name, text).assertFails(2, "neither its name nor its start tells its format");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.trig|GRAPH <urn:g> { <urn:a> <urn:b> <urn:c> }",
        "g.trig|graph [] { <urn:a> <urn:b> <urn:c> }",
        "g|# pp notes¶<urn:a> <urn:b> <urn:c> .",
        "g.json|{\"@context\": {\"nodes\": \"urn:b\"}, \"nodes\": [\"x\"]}"
      })
  void rdfThatLooksLikeThemIsRead(String name, String text) throws IOException {
    assertThat(
            poim("convert", "--data", file(name, text.replace('¶', '\n')), "--results", "nq")
                .output())
        .contains("<urn:b>");
  }
}
