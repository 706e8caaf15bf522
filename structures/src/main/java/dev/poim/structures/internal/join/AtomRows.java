package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.store.Directory;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one atom that hold its constants, with its columns in some order. Not for use by two
 * threads.
 */
final class AtomRows {
  private static final int ROWS_A_PROBE = 128;
  private static final int SHORT_GROUP = 16;

  final Run run;

  /** The slot of each column. */
  final int[] slots;

  /** The first column that holds no constant. */
  final int firstFree;

  final Run.Range rows;
  private long probesToGo;
  private @Nullable Directory directory;

  /**
   * The run has the atom's columns in the order {@code columns}, which puts the constants first.
   */
  AtomRows(Query query, Query.Atom atom, Run run, int[] columns) {
    this.run = run;
    this.slots = Mapping.map(columns, column -> atom.slots[column]);
    this.firstFree = query.constantsOf(atom);
    this.rows = run.startingWith(Mapping.map(slots, slot -> query.values[slot]), firstFree);
    this.probesToGo = rows.size() / ROWS_A_PROBE + 1L;
    this.directory =
        rows.size() < ROWS_A_PROBE
            ? null
            : run.indexes()
                .knownDirectory(offset(firstFree) + rows.from(), offset(firstFree) + rows.to());
  }

  static AtomRows of(Plan plan, Query.Atom atom) {
    int[] columns = plan.columnsOf(atom);
    return new AtomRows(plan.query, atom, atom.table.rows().indexes().ordered(columns), columns);
  }

  /** Has each of some ranges, none of them empty, just one row? */
  static boolean areSingle(int[] from, int[] to, int count) {
    int extra = 0;
    for (int i = 0; i < count; i++) {
      extra |= to[i] - from[i] - 1;
    }
    return extra == 0;
  }

  /** The first of some sorted cells that differs from the one at {@code from}. */
  static int endOfGroup(int[] cells, int from, int to) {
    int key = cells[from];
    int next = from + 1;
    for (int near = Math.min(to, from + SHORT_GROUP); next < near; next++) {
      if (cells[next] != key) {
        return next;
      }
    }
    return Run.gallop(cells, next, to, key + 1);
  }

  int columnOf(int slot) {
    return Ints.indexOf(slots, slot);
  }

  boolean isLast(int column) {
    return column == slots.length - 1;
  }

  /** Where a column starts among the run's cells. */
  int offset(int column) {
    return column * run.size();
  }

  /** The first row whose first free column holds {@code key} or more. */
  int rowOf(int key) {
    int offset = offset(firstFree);
    return Run.gallop(run.cells(), offset + rows.from(), offset + rows.to(), key) - offset;
  }

  /** The least value of the first free column from {@code key} on, or {@link Ids#END}. */
  int ceiling(int key) {
    int row = rowOf(key);
    return row < rows.to() ? run.get(row, firstFree) : Ids.END;
  }

  /**
   * For each key, keeps of a range of rows those that have it in a column. For the first free
   * column no range is read.
   */
  void narrow(int column, int[] keys, int count, int[] from, int[] to) {
    if (column == firstFree) {
      probe(keys, count, from, to);
      return;
    }
    int[] cells = run.cells();
    int offset = offset(column);
    boolean isLast = isLast(column);
    for (int i = 0; i < count; i++) {
      int end = offset + to[i];
      int found = Run.gallop(cells, offset + from[i], end, keys[i]);
      from[i] = found - offset;
      to[i] =
          (found == end || cells[found] != keys[i]
                  ? found
                  : isLast ? found + 1 : endOfGroup(cells, found, end))
              - offset;
    }
  }

  private void probe(int[] keys, int count, int[] from, int[] to) {
    int offset = offset(firstFree);
    if (directory == null && probesToGo > 0) {
      probesToGo -= count;
      directory =
          probesToGo > 0 ? null : run.indexes().directory(offset + rows.from(), offset + rows.to());
    }
    if (directory != null) {
      directory.find(keys, count, offset, from, to);
      return;
    }
    int[] cells = run.cells();
    int end = offset + rows.to();
    for (int i = 0; i < count; i++) {
      int start = i > 0 && keys[i] > keys[i - 1] ? to[i - 1] : rows.from();
      int found = Run.gallop(cells, offset + start, end, keys[i]);
      from[i] = found - offset;
      to[i] = Run.gallop(cells, found, end, keys[i] + 1) - offset;
    }
  }
}
