package dev.poim.structures.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TableTest {
  private static Run run(Collection<List<Integer>> rows) {
    Rows buffer = new Rows(3, 0);
    rows.forEach(row -> buffer.add(Ints.toArray(row)));
    return buffer.toRun();
  }

  private static List<List<Integer>> list(Run run) {
    return IntStream.range(0, run.size()).mapToObj(row -> Ints.asList(run.row(row))).toList();
  }

  private static List<List<Integer>> sorted(Stream<List<Integer>> rows) {
    return rows.distinct()
        .sorted((a, b) -> Arrays.compare(Ints.toArray(a), Ints.toArray(b)))
        .toList();
  }

  private static List<List<Integer>> random(Random random, int count, int range) {
    return Stream.generate(
            () ->
                random
                    .ints(3, 0, range)
                    .map(id -> id % 7 == 0 ? Ids.numbered(0, id) : id)
                    .boxed()
                    .toList())
        .limit(count)
        .toList();
  }

  @Property(seed = "1", tries = 60)
  void rowsAreSortedAndDistinct(@ForAll long seed) {
    Random random = new Random(seed);
    var rows = random(random, random.nextInt(1 << random.nextInt(14)), 1 << random.nextInt(24));
    assertThat(list(run(rows))).isEqualTo(sorted(rows.stream()));
  }

  @Property(seed = "2", tries = 25)
  void editsBehaveAsOnASet(@ForAll long seed) {
    Random random = new Random(seed);
    Set<List<Integer>> expected = new HashSet<>(random(random, random.nextInt(900), 12));
    Table table = Table.of(run(expected));
    for (int edit = 0; edit < 60; edit++) {
      var rows = random(random, random.nextInt(40), 12);
      if (random.nextBoolean()) {
        table = table.plus(run(rows));
        expected.addAll(rows);
      } else {
        table = table.minus(run(rows));
        rows.forEach(expected::remove);
      }
      int id = random.nextInt(14);
      List<List<Integer>> holding = new ArrayList<>();
      table.forEachHolding(2, id, row -> holding.add(Ints.asList(row)));
      assertThat(holding)
          .containsExactlyInAnyOrderElementsOf(
              expected.stream().filter(row -> row.get(2) == id).toList());
      assertThat(table.mentions(id)).isEqualTo(expected.stream().anyMatch(row -> row.contains(id)));
      assertThat(table.size()).isEqualTo(expected.size());
    }
    assertThat(list(table.rows())).isEqualTo(sorted(expected.stream()));
  }

  /** The two states share a base, or have one each, and either may have an overlay. */
  @Property(seed = "3", tries = 60)
  void sinceGivesTheNewRowsAndNoOthers(@ForAll long seed) {
    Random random = new Random(seed);
    Table earlier =
        Table.of(run(random(random, 600, 10)))
            .minus(run(random(random, 40, 10)))
            .plus(run(random(random, 40, 10)));
    Set<List<Integer>> old =
        new HashSet<>(list(earlier.base().minus(earlier.removed()).union(earlier.added())));
    Set<List<Integer>> all = new HashSet<>(old);
    all.addAll(random(random, 40, 10));
    Table now = earlier.plus(run(all));
    if (random.nextBoolean()) {
      // Some old rows now lie in the overlay, and some new ones in the base.
      Run late = run(all.stream().filter(row -> random.nextInt(20) == 0).toList());
      Run stray = run(random(random, 40, 10)).minus(run(all));
      now = Table.of(run(all).minus(late).union(stray)).minus(stray).plus(late);
    }
    var fresh = sorted(all.stream().filter(row -> !old.contains(row)));
    int[] columns = {2, 0, 1};
    assertThat(list(now.since(earlier, columns, new int[0], 0).rows())).isEqualTo(fresh);
    int value = 1 + random.nextInt(6);
    assertThat(list(now.since(earlier, columns, new int[] {value}, 1).rows()))
        .isSubsetOf(fresh)
        .filteredOn(row -> row.get(2) == value)
        .isEqualTo(fresh.stream().filter(row -> row.get(2) == value).toList());
  }

  @Test
  void anEditSharesTheBase() {
    Run base = run(random(new Random(1), 5_000, 100));
    assertThat(Table.of(base).plus(run(random(new Random(2), 5_000, 100))).base()).isSameAs(base);
  }

  @Test
  void anElementGoesWithItsLastRow() {
    var rows = IntStream.range(0, 200).mapToObj(i -> List.of(i, i, 500)).toList();
    Table table = Table.of(run(rows)).minus(run(List.of(rows.get(7))));
    assertThat(table.mentions(7)).isFalse();
    assertThat(table.mentions(8)).isTrue();
  }
}
