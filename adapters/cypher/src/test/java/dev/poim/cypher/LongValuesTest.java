package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "CSV|:ID,a/1,\"|\"",
        "GRAPHML|<graphml><graph><node id='a'><data key='k'>|</data></node></graph></graphml>",
        "GEXF|<gexf><graph><nodes><node id='|'/></nodes></graph></gexf>",
        "GML|graph [ a \"|\" ]",
        "DOT|graph { \"|\" }"
      })
  void aValueOfManyLinesHasTheLimitOfATerm(String format, String before, String after) {
    String value = ("a".repeat(1023) + "\n").repeat(Text.LONGEST_TERM / 1024 + 1);
    assertThatThrownBy(
            () -> {
              if (format.equals("CSV")) {
                Graphs.csv(before.replace('/', '\n') + value + after);
              } else {
                GraphFormat.valueOf(format)
                    .read(Source.ofText("g", before + value + after), warning -> {});
              }
            })
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 16777216 characters");
  }
}
