package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Table;
import java.util.random.RandomGenerator;

/** One column of a table, seen as a level of a trie: the values under the keys above it. */
public abstract sealed class Cursor permits FlatCursor, LayeredCursor {
  /** One cursor for each column of the table. */
  static Cursor[] on(Table table) {
    return table.isFlat() ? FlatCursor.on(table.base()) : LayeredCursor.over(table);
  }

  /** Goes to the first value under the key that the column above stands on. */
  abstract void open();

  /** Moves forward to the least value from {@code target} on, or returns {@link Ids#END}. */
  abstract int seek(int target);

  /** How many rows there are from the current one on; a few may have been removed. */
  abstract int remaining();

  /** The value in one of the remaining rows. */
  abstract int keyAt(int row);

  /** Some value under the key above, or near one, for a cursor that has just been opened. */
  public final int anyKey(RandomGenerator random) {
    return remaining() == 0 ? 0 : keyAt(random.nextInt(remaining()));
  }
}
