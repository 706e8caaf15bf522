package dev.poim.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.Vector;
import org.junit.jupiter.api.Test;

class MultirelationTest {
  private static Multirelation<String> column(String... cells) {
    var builder = Multirelation.<String>builder(Vector.of("x"));
    Vector.of(cells).forEach(cell -> builder.addRow().set(0, cell));
    return builder.build();
  }

  @Test
  void concatenationKeepsOrderAndRepeats() {
    var all = Multirelation.concat(Vector.of(column("a", "b"), column(), column("a")));
    assertThat(all.rows()).isEqualTo(column("a", "b", "a").rows());
    assertThat(all)
        .isEqualTo(column("b", "a", "a"))
        .hasSameHashCodeAs(column("b", "a", "a"))
        .isNotEqualTo(column("a", "b"));
  }

  @Test
  void anUnknownColumnIsNamed() {
    assertThatThrownBy(() -> column("a").get(0, "y", String.class))
        .hasMessage("there is no column y among x");
  }
}
