package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Table;

/** One column of a table, seen as a level of a trie: the values under the keys above it. */
abstract sealed class Cursor permits FlatCursor, LayeredCursor {
  /** One cursor for each column of the table. */
  static Cursor[] on(Table table) {
    return table.isFlat() ? FlatCursor.on(table.base()) : LayeredCursor.over(table);
  }

  /** Goes to the first value under the key that the column above stands on. */
  abstract void open();

  /** Moves forward to the least value from {@code target} on, or returns {@link Ids#END}. */
  abstract int seek(int target);
}
