package dev.poim.cypher;

import static dev.poim.cypher.Graphs.nodeIds;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.Source;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DotCharsetTest {
  private final List<String> warnings = new ArrayList<>();

  private List<String> names(String text, Charset charset) {
    return nodeIds(
        GraphFormat.DOT.read(
            Source.of("g", new ByteArrayInputStream(text.getBytes(charset))), warnings::add));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "charset=latin1",
        "charset = \"Latin-1\";",
        "\"charset\"=L1",
        "GRAPH [charset=\"ISO-8859-1\"]",
        "graph [][charset=\"ISO_8859-1\"]",
        "charset=utf8 charset /* is */ = \"iso8859-1\"",
        "{charset=utf8} edge [label=<<b>\"{</b>>] charset=\"ISO-IR-100\""
      })
  void latin1HoldsWhereverTheGraphDeclaresIt(String statement) {
    assertThat(names("// é\nstrict digraph { " + statement + " Zoë }", ISO_8859_1))
        .containsExactly("Zoë");
    assertThat(names("graph{Zoë\n" + "//\n".repeat(50_000) + statement + "}", ISO_8859_1))
        .containsExactly("Zoë");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* charset=latin1 */",
        "label=\"charset=latin1\"",
        "node [charset=latin1]",
        "subgraph { charset=latin1 }",
        "charset=latin1 charset=utf8"
      })
  void nothingElseDeclaresIt(String statement) {
    assertThatThrownBy(() -> names("digraph { " + statement + " Zoë }", ISO_8859_1))
        .hasMessageContaining("0xEB is not valid UTF-8");
  }

  @Test
  void aNamedEncodingWins() {
    Charset windows = Charset.forName("windows-1252");
    byte[] bytes = "graph { charset=latin1 \"€uro\" }".getBytes(windows);
    Source source = Source.of("g", new ByteArrayInputStream(bytes)).withEncoding(windows);
    assertThat(nodeIds(GraphFormat.DOT.read(source, warnings::add))).containsExactly("€uro");
  }

  @Test
  void big5IsRead() {
    assertThat(names("graph { charset=\"Big-5\" 中文 }", Charset.forName("Big5")))
        .containsExactly("中文");
  }

  @Test
  void aFileThatWasSavedAgainAsUtf8StaysSo() {
    assertThat(names("graph { charset=latin1 Zoë }", UTF_8)).containsExactly("Zoë");
  }
}
