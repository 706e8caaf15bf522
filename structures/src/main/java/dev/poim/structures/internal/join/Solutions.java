package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.RowList;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import java.util.List;

public final class Solutions {
  private Solutions() {}

  public static RowList list(Plan plan, int[] slots) {
    RowList rows = new RowList(slots.length);
    for (Join join = plan.all(); join.next(); ) {
      rows.add(join.values(), slots);
    }
    return rows;
  }

  public static List<Run> sets(Query query, List<int[]> slots) {
    Rows rows = new Rows(slots.get(0).length, 0);
    for (Join join = query.plan().all(); join.next(); ) {
      rows.add(join.values(), slots.get(0));
    }
    return List.of(rows.toRun());
  }
}
