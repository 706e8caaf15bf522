package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Table;
import org.jspecify.annotations.Nullable;

/** A cursor on a table with an overlay: a key counts while some row under it is left. */
final class LayeredCursor extends Cursor {
  private final FlatCursor base;
  private final FlatCursor added;
  private final FlatCursor removed;
  private final @Nullable LayeredCursor above;
  private int key;

  private LayeredCursor(
      FlatCursor base, FlatCursor added, FlatCursor removed, @Nullable LayeredCursor above) {
    this.base = base;
    this.added = added;
    this.removed = removed;
    this.above = above;
  }

  static LayeredCursor[] over(Table table) {
    FlatCursor[] base = FlatCursor.on(table.base());
    FlatCursor[] added = FlatCursor.on(table.added());
    FlatCursor[] removed = FlatCursor.on(table.removed());
    LayeredCursor[] columns = new LayeredCursor[table.arity()];
    for (int column = 0; column < columns.length; column++) {
      columns[column] =
          new LayeredCursor(
              base[column],
              added[column],
              removed[column],
              column == 0 ? null : columns[column - 1]);
    }
    return columns;
  }

  @Override
  void open() {
    open(base, above == null || above.base.key() == above.key);
    open(added, above == null || above.added.key() == above.key);
    open(removed, above == null || above.removed.key() == above.key);
  }

  private static void open(FlatCursor layer, boolean hasKeyAbove) {
    if (hasKeyAbove) {
      layer.open();
    } else {
      layer.close();
    }
  }

  @Override
  int seek(int target) {
    while (true) {
      key = Math.min(base.seek(target), added.seek(target));
      if (key == Ids.END
          || removed.seek(key) != key
          || added.key() == key
          || base.groupSize() > removed.groupSize()) {
        return key;
      }
      target = key + 1;
    }
  }

  @Override
  int remaining() {
    return base.remaining() + added.remaining();
  }

  @Override
  int keyAt(int row) {
    return row < base.remaining() ? base.keyAt(row) : added.keyAt(row - base.remaining());
  }
}
