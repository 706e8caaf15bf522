package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.io.Source;
import dev.poim.structures.io.TableFormat;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CypherResultsTest {
  @Test
  void aStringThatLooksLikeAFormulaStaysText() throws IOException {
    var table =
        Cypher.query(
                Source.ofText("q", "RETURN $p AS s, -1.5 AS n, [null] AS l, null AS z"),
                Map.of("p", "=1+1"))
            .select(CypherScripts.parse(""));
    Map<TableFormat, String> expected =
        Map.of(
            TableFormat.CSV,
            "'=1+1,-1.5,[null],\r\n",
            TableFormat.VERBATIM_CSV,
            "\n=1+1,",
            TableFormat.JSON,
            "[\"=1+1\", -1.5, [null], null]",
            TableFormat.XML,
            "<cell name=\"s\">=1+1</cell>");
    for (var format : expected.entrySet()) {
      StringWriter out = new StringWriter();
      CypherResults.write(table, format.getKey(), out);
      assertThat(out.toString()).contains(format.getValue());
    }
  }
}
