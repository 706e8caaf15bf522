package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertResultOrCleanError;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.testing.Mutations;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What holds for the reader of any format, given a file that it reads. */
abstract class FormatContract {
  final List<String> warnings = new ArrayList<>();

  private final GraphFormat format;
  private final String sample;

  FormatContract(GraphFormat format, String sample) {
    this.format = format;
    this.sample = sample;
  }

  final PropertyGraph read(String text) {
    return format.read(Source.ofText("g", text), warnings::add);
  }

  @Property(seed = "5", tries = 500)
  void mutatedFilesGiveAResultOrACleanError(@ForAll long seed) {
    assertResultOrCleanError(() -> read(Mutations.of(sample, seed)));
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() {
    for (int length = 0; length < sample.strip().length(); length += 3) {
      String cut = sample.substring(0, length);
      assertThatThrownBy(() -> read(cut), cut).isInstanceOf(InputException.class);
    }
  }
}
