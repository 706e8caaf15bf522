package dev.poim.structures.internal.working;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.working.Frame.Atom;
import dev.poim.structures.internal.working.Search.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way on from a point of a search: through the candidates of one fact, or along one path. */
final class Move {
  /** What following a path is taken to cost. */
  private static final int PATH_COST = 8;

  private static final int SCAN = -1;
  private static final int KEY = -2;

  private final Search search;
  private final WorkingGraph<?> graph;
  private final Point from;
  private final int index;
  final Atom atom;
  final @Nullable PathSearch path;
  final Tuples table;
  final int[] slots;

  /**
   * The columns whose registers are filled before, those that fill one, and those that repeat such
   * a one.
   */
  final int[] given;

  private final int[] filling;
  private final int[] repeating;
  final boolean isByKey;
  private @Nullable Point next;

  /** Whose list is followed, or how else the rows are found. */
  int column;

  private int walkColumn;
  int width;
  private int lastStop = -1;

  Move(
      Search search,
      WorkingGraph<?> graph,
      Point from,
      int index,
      Atom atom,
      @Nullable PathSearch path) {
    this.search = search;
    this.graph = graph;
    this.from = from;
    this.index = index;
    this.atom = atom;
    this.path = path;
    this.table = atom.table;
    this.slots = atom.slots;
    given = IntStream.range(0, slots.length).filter(i -> !from.free.get(slots[i])).toArray();
    filling =
        IntStream.range(0, slots.length)
            .filter(i -> from.free.get(slots[i]) && Ints.indexOf(slots, slots[i]) == i)
            .toArray();
    repeating =
        IntStream.range(0, slots.length)
            .filter(i -> from.free.get(slots[i]) && Ints.indexOf(slots, slots[i]) < i)
            .toArray();
    isByKey = filling[0] >= atom.keyLength;
    if (!isByKey) {
      Arrays.stream(given).forEach(table::index);
    }
  }

  Point next() {
    if (next == null) {
      BitSet free = (BitSet) from.free.clone();
      free.andNot(path == null ? Frame.setOf(slots) : Frame.setOf(path.from, path.to));
      BitSet done = (BitSet) from.done.clone();
      done.set(index);
      next = search.point(free, done);
    }
    return next;
  }

  /** Is each candidate a solution? */
  boolean isLast() {
    return path == null
        && !isByKey
        && given.length <= 1
        && repeating.length == 0
        && next().moves.length == 0
        && next().known.length == 0
        && next().tests.isEmpty();
  }

  int cost(int[] registers) {
    if (path != null) {
      return PATH_COST;
    }
    if (isByKey) {
      column = KEY;
      return 1;
    }
    int least = table.size();
    column = SCAN;
    for (int candidate : given) {
      int count = table.count(candidate, registers[slots[candidate]]);
      if (count <= least) {
        least = count;
        column = candidate;
      }
    }
    return least;
  }

  boolean bind(int row, int[] registers) {
    return bind(table.cells, row, registers);
  }

  private boolean bind(int[] cells, int row, int[] registers) {
    for (int i : given) {
      if (cells[row + i] != registers[slots[i]]) {
        graph.tick();
        return false;
      }
    }
    for (int i : filling) {
      registers[slots[i]] = cells[row + i];
    }
    for (int i : repeating) {
      if (cells[row + i] != registers[slots[i]]) {
        graph.tick();
        return false;
      }
    }
    return true;
  }

  boolean run(int[] registers, @Nullable Predicate<int[]> sink) {
    PackedColumn groups = path != null || column < 0 ? null : table.packed(column);
    if (groups != null) {
      int value = registers[slots[column]];
      for (int left = groups.count(value), row = left == 0 ? 0 : groups.first(value);
          left > 0;
          left--, row += slots.length) {
        if (bind(groups.cells, row, registers) && next().run(registers, sink)) {
          return true;
        }
      }
      return false;
    }
    if (path != null) {
      return forEach(registers, () -> next().run(registers, sink));
    }
    if (column == SCAN) {
      return scan(registers, sink, null);
    }
    if (column == KEY) {
      int row = table.find(registers, slots);
      return row != Tuples.NONE && bind(row, registers) && next().run(registers, sink);
    }
    for (int row = table.first(column, registers[slots[column]]);
        row != Tuples.NONE;
        row = table.next(row, column)) {
      if (bind(row, registers) && next().run(registers, sink)) {
        return true;
      }
    }
    return false;
  }

  boolean forEach(int[] registers, BooleanSupplier stops) {
    if (path != null) {
      return path.forEachEnd(registers, from.free.get(path.to), stops);
    }
    if (column == SCAN) {
      return scan(registers, null, stops);
    }
    if (column >= 0) {
      table.link(column);
    }
    int row =
        column == KEY
            ? table.find(registers, slots)
            : table.first(column, registers[slots[column]]);
    for (; row != Tuples.NONE; row = column == KEY ? Tuples.NONE : table.next(row, column)) {
      if (bind(row, registers) && stops.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  /** Without {@code stops}, it goes on to the sink. */
  private boolean scan(
      int[] registers, @Nullable Predicate<int[]> sink, @Nullable BooleanSupplier stops) {
    int size = table.size();
    int index = search.rolls() && lastStop >= 0 && lastStop < size ? lastStop : size - 1;
    for (int left = size; left > 0; left--, index = index == 0 ? size - 1 : index - 1) {
      if (bind(table.row(index), registers)
          && (stops == null ? next().run(registers, sink) : stops.getAsBoolean())) {
        // While the latest row serves, it is the best guess for the next time too.
        lastStop = index == size - 1 ? -1 : index;
        return true;
      }
    }
    return false;
  }

  int chooseWidth() {
    walkColumn = isByKey ? KEY : SCAN;
    width = isByKey ? Math.min(1, table.size()) : table.size();
    for (int i = 0; !isByKey && i < given.length; i++) {
      if (table.widest(given[i]) <= width) {
        width = table.widest(given[i]);
        walkColumn = given[i];
      }
    }
    return width;
  }

  boolean draw(int[] registers, RandomGenerator random) {
    if (walkColumn < 0) {
      int row = walkColumn == KEY ? table.find(registers, slots) : table.row(random.nextInt(width));
      return row != Tuples.NONE && bind(row, registers);
    }
    int value = registers[slots[walkColumn]];
    int drawn = random.nextInt(width);
    PackedColumn groups = table.packed(walkColumn);
    return drawn < table.count(walkColumn, value)
        && (groups == null
            ? bind(table.random(walkColumn, value, random), registers)
            : bind(groups.cells, groups.first(value) + drawn * slots.length, registers));
  }
}
