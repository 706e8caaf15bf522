package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.store.Directory;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one atom that hold its constants, with its columns in a plan's order. Not for use by
 * two threads.
 */
final class AtomRows {
  private static final int ROWS_A_PROBE = 128;

  /** The atom's place in its query. */
  final int index;

  final Run run;

  /** The slot of each column. */
  final int[] slots;

  /** The first column that holds no constant. */
  final int firstFree;

  final Run.Range rows;

  private long probesToGo;
  private @Nullable Directory directory;

  AtomRows(Plan plan, int index) {
    Query.Atom atom = plan.query.atoms.get(index);
    int[] columns = plan.columnsOf(atom);
    int constants = plan.query.constantsOf(atom);
    this.index = index;
    this.run = atom.table.ordered(columns).base();
    this.slots = Mapping.map(columns, column -> atom.slots[column]);
    this.firstFree = constants;
    this.rows = run.startingWith(Mapping.map(slots, slot -> plan.query.values[slot]), constants);
    this.probesToGo = rows.size() / ROWS_A_PROBE + 1L;
  }

  int columnOf(int slot) {
    return Ints.indexOf(slots, slot);
  }

  /** The first row whose first free column holds {@code key} or more. */
  int rowOf(int key) {
    int offset = firstFree * run.size();
    return Run.gallop(run.cells(), offset + rows.from(), offset + rows.to(), key) - offset;
  }

  /** The least value of the first free column from {@code key} on, or {@link Ids#END}. */
  int ceiling(int key) {
    int row = rowOf(key);
    return row < rows.to() ? run.get(row, firstFree) : Ids.END;
  }

  /** For each key, finds the rows that have it in the first free column. */
  void probe(int[] keys, int count, boolean areSorted, int[] from, int[] to) {
    int offset = firstFree * run.size();
    if (!areSorted && probesToGo > 0) {
      probesToGo -= count;
      directory =
          probesToGo > 0 ? null : run.indexes().directory(offset + rows.from(), offset + rows.to());
    }
    Directory direct = directory;
    if (direct != null) {
      for (int i = 0; i < count; i++) {
        from[i] = direct.lowerBound(keys[i]) - offset;
        to[i] = direct.lowerBound(keys[i] + 1) - offset;
      }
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
