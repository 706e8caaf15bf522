package dev.poim.structures.internal.algebra;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Set;

/**
 * A union of atoms as one table, so that the matcher reads it as one atom. It is built when first
 * needed and kept like an index.
 *
 * @param relation whose facts it has
 * @param column the column that chooses the facts
 * @param among the elements that may stand there; any, if there is none
 * @param swapped two columns whose values may also be exchanged, or none
 */
public record View(String relation, int column, Set<Integer> among, List<Integer> swapped) {
  Table of(Table all) {
    Rows rows = new Rows(all.arity(), 0);
    Run facts = all.rows();
    int[] chosen = among.stream().mapToInt(id -> id).toArray();
    for (int row = 0; row < facts.size(); row++) {
      if (chosen.length == 0 || Ints.contains(chosen, facts.get(row, column))) {
        int[] fact = facts.row(row);
        rows.add(fact);
        if (!swapped.isEmpty()) {
          IntArrays.swap(fact, swapped.get(0), swapped.get(1));
          rows.add(fact);
        }
      }
    }
    return Table.of(rows.toRun());
  }
}
