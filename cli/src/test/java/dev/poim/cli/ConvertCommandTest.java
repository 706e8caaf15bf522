package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest extends WithFiles {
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
}
