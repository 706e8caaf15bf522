package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a JSON-LD processor would drop is refused or warned of. */
class JsonLdLossTest {
  private final List<String> warnings = new ArrayList<>();

  private RdfDocument read(String text) {
    return Rdf.reader().withWarnings(warnings::add).read(Source.ofText("a.jsonld", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"@id\":\"urn:a\",\"urn:p\":1}\n{\"@id\":\"urn:b\",\"urn:p\":2}",
        "{\"@id\":\n\"urn:a\" 1}"
      })
  void aFileIsOneJsonValue(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", "not one JSON value");
  }

  @Test
  void aValueWithAnIllFormedLanguageTagIsWarnedOf() {
    read("{\"urn:p\":{\"@value\":\"x\",\"@language\":\"en_US\"}}");
    assertThat(String.join("\n", warnings)).contains("'en_US' is no language tag");
  }

  @Test
  void aKeyThatIsNoTermIsWarnedOf() {
    assertThat(read("{\"@id\":\"urn:a\",\"urn:p\":1,\"name\":\"x\"}").graph())
        .isEqualTo(Rdf.parse("<urn:a> <urn:p> 1 ."));
    assertThat(String.join("\n", warnings)).contains("name", "drops");
  }
}
