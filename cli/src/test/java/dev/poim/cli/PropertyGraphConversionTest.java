package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyGraphConversionTest extends WithFiles {
  private static final String EDGES =
      "id,from,to,n,l:long[]\nAnn Lee,Ann Lee,Zoë,9007199254740993,9223372036854775807;-9223372036854775808\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graphml", "cypher", "facts", "ttl", "nt.gz", "nq.bz2", "trig.xz", "jsonld", "rdf"
      })
  void idsAndAllSixtyFourBitsSurvive(String extension) throws IOException {
    Path edges = file("e.csv", EDGES);
    Path copy = folder.resolve("copy." + extension);
    poim("convert", "--data", edges, "--output", copy).output();
    assertThat(poim("convert", "--data", copy, "--results", "cypher").output())
        .contains(
            "{id: \"Ann Lee\"}) // id: \"Ann Lee\"",
            "{id: \"Zoë\"}) // id: \"Zoë\"",
            "n: 9007199254740993",
            "l: [9223372036854775807, -9223372036854775808]")
        .containsPattern("->\\(n\\d\\) // id: \"Ann Lee\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "high", "low"})
  void aResultGraphKeepsTheIdsOfWhatWasThere(String calculus) throws IOException {
    assertThat(
            poim(
                    "query",
                    "--data",
                    file("e.csv", EDGES),
                    "-e",
                    "MATCH (a)-->(b) CREATE (b)-[:T]->(a)",
                    "--calculus",
                    calculus)
                .output())
        .contains("// id: \"Ann Lee\"", "// id: \"Zoë\"");
  }

  @Test
  void twoFilesKeepTheirNodesApartAndTheirIds() throws IOException {
    String sum =
        poim("convert", "--data", file("a.dot", "graph { a }"), file("b.dot", "graph { a; b }"))
            .output();
    assertThat(sum.lines().skip(1))
        .containsExactly(
            "CREATE (n0) // id: \"a\"", "CREATE (n1) // id: \"a\"", "CREATE (n2) // id: \"b\"");
  }
}
