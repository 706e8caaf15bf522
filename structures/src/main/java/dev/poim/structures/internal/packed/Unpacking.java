package dev.poim.structures.internal.packed;

import dev.poim.structures.internal.iso.CanonicalForm;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Makes an immutable store of packed bytes, with no working graph. Any thread may use it. */
final class Unpacking<A> {
  private final Layout<A> layout;

  /** The start's facts that it does not list. */
  private final Store<A> ground;

  Unpacking(Layout<A> layout, Rows[] listed) {
    this.layout = layout;
    Store<A> start = layout.start;
    this.ground =
        start.withTables(
            relation -> Table.of(start.table(relation).rows().minus(listed[relation].toRun())));
  }

  Store<A> canonical(Decoder bytes) {
    Dictionary<A>.Extension names = ground.dictionary().new Extension();
    int kind = CanonicalForm.movableKind(ground.dictionary(), layout.fixed);
    int next = ground.nextNumber();
    IntArrayList ids = new IntArrayList();
    Rows[] listed = ground.newRows();
    while (bytes.hasFact()) {
      Shape<A> shape = layout.shapes.get(bytes.shape());
      int[] holes = new int[shape.width];
      for (int hole = 0; hole < holes.length; hole++) {
        int label = bytes.label(hole);
        while (ids.size() <= label) {
          ids.add(layout.fixed.firstOutside(ground.dictionary(), kind, next));
          next = Ids.number(ids.topInt()) + 1;
        }
        holes[hole] = ids.getInt(label);
      }
      int[] row = new int[shape.holes.length];
      for (int column = 0; column < row.length; column++) {
        A constant = shape.constants.get(column);
        row[column] = constant == null ? holes[shape.holes[column]] : names.encode(constant);
        next = Ids.isNumbered(row[column]) ? Math.max(next, Ids.number(row[column]) + 1) : next;
      }
      listed[shape.relation].add(row);
    }
    Store<A> state =
        Store.empty(ground.signature(), names.build(), next)
            .withTables(relation -> toggled(ground.table(relation), listed[relation].toRun()));
    return CanonicalForm.of(state, layout.fixed).target();
  }

  private static Table toggled(Table table, Run rows) {
    if (table.size() == 0) {
      return Table.of(rows);
    }
    Run present = rows.filter(table::contains);
    return table.minus(present).plus(rows.minus(present));
  }
}
