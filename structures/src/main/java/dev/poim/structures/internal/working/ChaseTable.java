package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A relation during a chase: all its rows, and apart from them those that the last round added. */
final class ChaseTable {
  final int relation;
  final int keyLength;
  final Tuples all;
  final Tuples recent;

  /** Sets of rows by their numbers, which a row leaves when it is removed. */
  final List<BitSet> marks = new ArrayList<>();

  /** Does a rule of this stratum look for new rows? */
  boolean isWatched;

  private final IntArrayList added = new IntArrayList();
  private final IntArrayList recentRows = new IntArrayList();
  private boolean hasRemoved;

  ChaseTable(int relation, Tuples all, int keyLength) {
    this.relation = relation;
    this.keyLength = keyLength;
    this.all = all;
    this.recent = Tuples.indexed(all.arity, keyLength);
    // A first change ends the layout of a relation that is only read, which must not happen under a
    // search.
    if (all.size() > 0) {
      int[] last = cellsOf(all.row(all.size() - 1));
      all.remove(all.row(all.size() - 1));
      all.add(last, 0);
    }
  }

  /** Adds a row whose key is new. */
  int insert(int[] row) {
    int place = all.add(row, 0);
    if (isWatched) {
      added.add(place);
    }
    return place;
  }

  void remove(int row) {
    marks.forEach(marked -> marked.clear(number(row)));
    all.remove(row);
    hasRemoved = true;
  }

  /** A small number that a row keeps while it lives. */
  int number(int row) {
    return row / (all.arity + 1);
  }

  int[] cellsOf(int row) {
    return Arrays.copyOfRange(all.cells, row, row + all.arity);
  }

  /** At least the number of rows that the next round will find recent. */
  int unseen() {
    return added.size();
  }

  /** Starts a round. One that looks at everything needs no recent rows. */
  void advance(boolean keepsRecent, int elements) {
    recentRows.clear();
    if (!keepsRecent) {
      added.clear();
    }
    showAdded(elements);
  }

  /** Makes the latest rows recent in this round, not in the next. */
  void showAdded(int elements) {
    if (hasRemoved) {
      // The place of a removed row may have been taken again.
      IntOpenHashSet seen = new IntOpenHashSet(added.size());
      added.removeIf((int row) -> !isLive(row) || !seen.add(row));
    }
    recentRows.addAll(added);
    if (recent.size() + recentRows.size() > 0) {
      recent.reload(all, recentRows, elements);
    }
    added.clear();
    hasRemoved = false;
  }

  /** Are all the recent rows in one of the {@link #marks}? */
  boolean hasOnlyRecentRowsIn(BitSet marked) {
    for (int index = 0; index < recentRows.size(); index++) {
      if (!marked.get(number(recentRows.getInt(index)))) {
        return false;
      }
    }
    return true;
  }

  private boolean isLive(int row) {
    int index = all.cells[row + all.arity];
    return index < all.size() && all.row(index) == row;
  }
}
