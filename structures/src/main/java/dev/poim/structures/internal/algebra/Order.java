package dev.poim.structures.internal.algebra;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.poim.structures.internal.join.BlockSearch;
import dev.poim.structures.internal.store.ElementMap;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * See {@link Operator#orderBy}. Each different value is decoded and ranked once, and the rows are
 * sorted by counting.
 */
final class Order extends WholeOperator {
  private final List<SortKey<?>> keys;

  Order(Operator inner, List<SortKey<?>> keys) {
    super(inner, inner.certain, inner.possible, variables(keys));
    this.keys = keys;
  }

  private static VariableSet variables(List<SortKey<?>> keys) {
    return VariableSet.of(keys.stream().mapToInt(SortKey::variable).toArray());
  }

  @Override
  double size(double innerRows) {
    return innerRows;
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    BlockSearch.Repeats repeats =
        demand.ignoresRepeats() && demand.limit() == Demand.NO_LIMIT
            ? demand.repeats()
            : BlockSearch.Repeats.LISTED;
    Flow rows = inner.joinTo(in, demand.all(demand.needed().plus(variables(keys)), repeats));
    int limit = (int) Math.min(demand.limit(), Integer.MAX_VALUE);
    Flow.Shape shape = shape(rows, demand).times(Math.min(1, limit / Math.max(1, rows.rows)));
    Supplier<String> text =
        () ->
            (limit == Integer.MAX_VALUE ? "order by " : "top " + limit + " by ")
                + keys.stream().map(key -> key.text().get()).collect(joining(", "));
    return rows.restart(
        shape,
        rows.next(shape, text),
        () -> {
          Top top = new Top(rows, limit);
          Exchange.run(rows, top::offer);
          return top.sorted();
        });
  }

  /**
   * The first rows. Whenever twice too many have come, the last that stays becomes the bar that
   * later ones must clear.
   */
  private final class Top {
    private final int limit;
    private final List<Ranking<?>> rankings = new ArrayList<>();
    private final Emitter better;
    private Columns rows;
    private boolean hasBar;

    Top(Flow flow, int limit) {
      this.limit = limit;
      this.rows = new Columns(flow.possible.toArray());
      this.better = new Emitter(flow.possible, block -> rows.add(block));
      keys.forEach(key -> rankings.add(new Ranking<>(key)));
    }

    void offer(Block block) {
      if (hasBar) {
        Ranking<?> first = rankings.get(0);
        int[] values = block.column(first.key.variable());
        better.emitIf(block, row -> !first.isBehind(values[row]) && clearsBar(block, row));
      } else {
        rows.add(block);
      }
      if (limit > 0 && rows.size() > 2L * limit + 64) {
        rows = sorted();
        hasBar = true;
        rankings.forEach(
            ranking -> ranking.bar = rows.get(limit - 1, rows.indexOf(ranking.key.variable())));
      }
    }

    private boolean clearsBar(Block block, int row) {
      for (Ranking<?> ranking : rankings) {
        int order = ranking.compareWithBar(block.column(ranking.key.variable())[row]);
        if (order != 0) {
          return order < 0;
        }
      }
      return false;
    }

    Columns sorted() {
      int[] order = IntStream.range(0, rows.size()).toArray();
      for (Ranking<?> ranking : Lists.reverse(rankings)) {
        order = ranking.sort(rows, order, limit < Integer.MAX_VALUE);
      }
      return rows.select(order, Math.min(limit, order.length));
    }
  }

  private record Numbered<K>(int number, K value) {}

  private static final class Ranking<K> {
    final SortKey<K> key;
    int bar;
    private final IntFunction<K> values;

    /** The bar only ever moves forward, so a value that is behind it stays so. */
    private final ElementMap behind = new ElementMap();

    private int comparisons;

    Ranking(SortKey<K> key) {
      this.key = key;
      this.values = new ElementCache<>(key.value());
    }

    int compareWithBar(int value) {
      return value == bar ? 0 : key.order().compare(values.apply(value), values.apply(bar));
    }

    boolean isBehind(int value) {
      if (behind.get(value) != ElementMap.ABSENT) {
        return true;
      }
      boolean isBehind = compareWithBar(value) > 0;
      if (isBehind) {
        behind.put(value, 0);
      }
      return isBehind;
    }

    /**
     * Sorts some rows by this key, and keeps equal ones in their order. The values are kept if it
     * will be repeated.
     */
    int[] sort(Columns rows, int[] order, boolean isRepeated) {
      int index = rows.indexOf(key.variable());
      int[] ranks = Mapping.map(order, row -> rows.get(row, index));
      KeyTable different = new KeyTable(1);
      different.addAll(new int[][] {ranks}, ranks.length, ranks);
      int[] rankOf = isRepeated ? null : bySpelling(different);
      rankOf = rankOf == null ? byValue(different, isRepeated) : rankOf;
      Emitter.gather(rankOf, ranks, ranks, ranks.length);
      return byRank(order, ranks, new int[rankOf.length + 1]);
    }

    private int @Nullable [] bySpelling(KeyTable different) {
      byte[][] strings = new byte[different.size()][];
      for (int number = 0; number < strings.length; number++) {
        byte[] bytes = key.spelling().bytes().apply(different.get(number, 0));
        if (bytes == null) {
          return null;
        }
        strings[number] = bytes;
      }
      int[] ranks = ByteRanks.of(strings);
      return key.spelling().isReversed()
          ? Mapping.map(ranks, rank -> ranks.length - 1 - rank)
          : ranks;
    }

    private int[] byValue(KeyTable different, boolean isRepeated) {
      List<Numbered<K>> sorted = new ArrayList<>(different.size());
      for (int number = 0; number < different.size(); number++) {
        int element = different.get(number, 0);
        sorted.add(
            new Numbered<>(
                number, isRepeated ? values.apply(element) : key.value().apply(element)));
      }
      // The library's sort gains from the runs that data often has.
      sorted.sort(this::compare);
      int[] rankOf = new int[sorted.size()];
      for (int place = 1; place < rankOf.length; place++) {
        Numbered<K> before = sorted.get(place - 1);
        rankOf[sorted.get(place).number] =
            compare(before, sorted.get(place)) == 0 ? rankOf[before.number] : place;
      }
      return rankOf;
    }

    private int compare(Numbered<K> one, Numbered<K> other) {
      if (++comparisons % Block.CAPACITY == 0) {
        Interruption.check();
      }
      return key.order().compare(one.value, other.value);
    }
  }

  /**
   * A stable counting sort. It fills {@code starts}, which has one place more than there are ranks,
   * with where each begins.
   */
  static int[] byRank(int[] rows, int[] ranks, int[] starts) {
    for (int rank : ranks) {
      starts[rank + 1]++;
    }
    for (int rank = 1; rank < starts.length; rank++) {
      starts[rank] += starts[rank - 1];
    }
    int[] next = starts.clone();
    int[] sorted = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sorted[next[ranks[i]]++] = rows[i];
    }
    return sorted;
  }

  @Override
  public boolean isOrdered() {
    return true;
  }
}
