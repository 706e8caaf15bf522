package dev.poim.structures.internal.working;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuplesTest {
  /** Few values make long lists, and so hashing. Many rows at the start make packed columns. */
  @ParameterizedTest
  @CsvSource({"1, 50, 20", "2, 6, 10", "2, 60, 2000", "3, 14, 3000"})
  void itHoldsWhatASetDoesAndListsItByAnyColumn(int arity, int values, int loaded) {
    Random random = new Random(arity);
    Tuples tuples = Tuples.indexed(arity, arity);
    Set<IntArrayList> expected = new HashSet<>();
    for (int change = 0; change < loaded + 600; change++) {
      int[] row = random.ints(arity, 0, values).toArray();
      if (change == loaded) {
        tuples.endLoading();
      }
      if (change >= loaded) {
        int column = random.nextInt(arity);
        tuples.index(column);
        long holding =
            expected.stream().filter(other -> other.getInt(column) == row[column]).count();
        assertThat(tuples.count(column, row[column]))
            .isEqualTo(holding)
            .isLessThanOrEqualTo(tuples.widest(column));
        assertThat(listed(tuples, column, row[column]))
            .hasSize((int) holding)
            .allMatch(other -> expected.contains(other) && other.getInt(column) == row[column]);
      }
      int found = tuples.find(row);
      assertThat(found != Tuples.NONE).isEqualTo(expected.contains(IntArrayList.wrap(row)));
      if (found == Tuples.NONE) {
        tuples.add(row, 0);
        expected.add(IntArrayList.wrap(row));
      } else if (change >= loaded) {
        tuples.remove(found);
        expected.remove(IntArrayList.wrap(row));
      }
    }
    assertThat(
            IntStream.range(0, tuples.size())
                .mapToObj(index -> new IntArrayList(tuples.cells, tuples.row(index), arity))
                .collect(Collectors.toSet()))
        .isEqualTo(expected);
  }

  private static Set<IntArrayList> listed(Tuples tuples, int column, int value) {
    Set<IntArrayList> rows = new HashSet<>();
    PackedColumn packed = tuples.packed(column);
    for (int i = 0; packed != null && i < packed.count(value); i++) {
      rows.add(
          new IntArrayList(packed.cells, packed.first(value) + i * tuples.arity, tuples.arity));
    }
    for (int row = packed != null ? Tuples.NONE : tuples.first(column, value);
        row != Tuples.NONE;
        row = tuples.next(row, column)) {
      rows.add(new IntArrayList(tuples.cells, row, tuples.arity));
    }
    return rows;
  }
}
