package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A cell or a row that could mean two things is refused or warned of, never guessed. */
class AmbiguousCsvTest {
  private final List<String> warnings = new ArrayList<>();

  private PropertyGraph read(String text) {
    CsvImport tables = CsvImport.create(warnings::add);
    tables.table(Source.ofText("a.csv", text));
    return tables.build();
  }

  private void assertRefused(String text, String... phrases) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrases);
  }

  @Test
  void aColumnHasOneDecimalSign() {
    assertRefused("id:ID;x:float\n1;1.234\n2;2,5\n", "line 3", "'1.234' is ambiguous");
    assertRefused("id:ID;x:float\n1;2,5\n2;1.234\n", "line 3", "'1.234' is ambiguous");
  }

  @Test
  void onlyAnUnescapedSemicolonSeparatesItems() throws IOException {
    assertRefused("id:ID,x:int[]\n1,\"1,234\"\n", "line 2", "separate items with ;");
    StringWriter script = new StringWriter();
    CypherScripts.write(read("~id,a:String[]\n1,x\\;y;z\n"), script);
    assertThat(script.toString()).contains("[\"x;y\", \"z\"]");
  }

  @Test
  void anEdgeHasOneType() {
    assertRefused(":START_ID,:END_ID,:TYPE,:LABEL\n1,2,A,B\n", "one type");
  }

  @Test
  void aRepeatedHeaderIsNoNode() {
    assertThat(read("id:ID,a\n1,x\nid:ID,a\n2,y\n").nodes()).hasSize(2);
    assertThat(String.join("\n", warnings)).contains("line 3", "repeats the header");
  }
}
