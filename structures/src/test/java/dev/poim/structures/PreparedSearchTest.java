package dev.poim.structures;

import static dev.poim.structures.Digraphs.CATEGORY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Condition;
import io.vavr.collection.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreparedSearchTest {
  private static final int LAYERS = 7;
  private static final int WIDTH = 3;

  /** Red paths stop one layer short, which a search finds out late, and so remembers. */
  @Test
  void theFailuresOfOneRunAreForgottenInTheNext() {
    var data = Digraphs.builder();
    var path = Digraphs.builder();
    for (int layer = 0; layer < LAYERS; layer++) {
      path.add("t", "colour", "v" + layer, "v" + (layer + 1));
      for (int edge = 0; edge < WIDTH * WIDTH; edge++) {
        String from = "x" + layer + "_" + edge / WIDTH;
        String to = "x" + (layer + 1) + "_" + edge % WIDTH;
        data.add("t", "Blue", from, to);
        if (layer < LAYERS - 1) {
          data.add("t", "Red", from, to);
        }
      }
    }
    PreparedSearch<String> search =
        CATEGORY.prepare(
            path.build(),
            data.build(),
            Condition.always(),
            Vector.of("colour", "v0"),
            Vector.rangeClosed(1, LAYERS).map(layer -> "v" + layer));
    assertThat(Vector.of("Red", "Blue", "Red", "Blue").map(colour -> matches(search, colour)))
        .containsExactly(0, 2187, 0, 2187);
  }

  private static int matches(PreparedSearch<String> search, String colour) {
    search.start(List.of(colour, "x0_0"));
    int found = 0;
    while (search.next()) {
      found++;
    }
    return found;
  }
}
