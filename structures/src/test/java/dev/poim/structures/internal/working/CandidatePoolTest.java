package dev.poim.structures.internal.working;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatePoolTest {
  /**
   * Each row is added again and again, so some of its copies wait while another is in the table.
   */
  @ParameterizedTest
  @ValueSource(ints = {20, 900})
  void eachRowIsDrawnWithOneChanceInTheTotalHoweverOftenItWasAdded(int rows) {
    CandidatePool pool = new CandidatePool(2, false, upcoming -> {});
    Random random = new Random(1);
    IntStream.range(0, rows).forEach(row -> pool.add(new int[] {row, row % 7}, 1));
    int[] drawn = new int[rows];
    double expected = 0;
    for (int draw = 0; draw < 100 * rows; draw++) {
      pool.add(new int[] {draw % 3, draw % 3}, 1);
      expected += 1 / pool.total();
      int place = pool.draw(random);
      if (place >= 0) {
        int row = pool.cells[2 * place];
        drawn[row]++;
        pool.remove(place);
        pool.add(new int[] {row, row % 7}, 1);
      }
    }
    double mean = expected;
    assertThat(Arrays.stream(drawn).mapToDouble(count -> Math.pow(count - mean, 2) / mean).sum())
        .isLessThan(rows + 4 * Math.sqrt(2.0 * rows));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void drawingAndRemovingGivesEachRowOnce(boolean isWeighted) {
    CandidatePool pool = new CandidatePool(1, isWeighted, upcoming -> {});
    Random random = new Random(2);
    List<Integer> added = random.ints(5_000, 0, 3_000).boxed().toList();
    added.forEach(row -> pool.add(new int[] {row}, 1 + row % 3));
    List<Integer> drawn = new ArrayList<>();
    while (pool.total() > 0) {
      int place = pool.draw(random);
      if (place >= 0) {
        drawn.add(pool.cells[place]);
        pool.remove(place);
      }
    }
    assertThat(Set.copyOf(drawn)).isEqualTo(Set.copyOf(added));
    // A copy that was still waiting comes back after its twin has gone.
    assertThat(drawn.size() - Set.copyOf(added).size()).isBetween(0, isWeighted ? 0 : 32);
  }
}
