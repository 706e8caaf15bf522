package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Table;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The neighbours of a node along one atom with two variables, straight from an index. Not for use
 * by two threads.
 */
public final class Adjacency {
  private final AtomRows atom;
  private final int[] keys = new int[BlockReader.BLOCK];
  private final int[] from = new int[BlockReader.BLOCK];
  private final int[] to = new int[BlockReader.BLOCK];

  /**
   * The terms of the table's columns are {@code near}, {@code far} and the complements of constant
   * ids.
   */
  public Adjacency(Table table, int[] terms, int near, int far) {
    Query query = new Query(Mapping.map(terms, term -> term < 0 ? ~term : Query.FREE));
    Query.Atom whole = new Query.Atom(table, IntStream.range(0, terms.length).toArray());
    int[] columns =
        whole.columnsBy(column -> terms[column] == near ? 1 : terms[column] == far ? 2 : 0);
    this.atom = new AtomRows(query, whole, whole.table.rows().indexes().ordered(columns), columns);
  }

  /** Visits the neighbours of up to a block of nodes. */
  public void forEachNeighbour(int[] nodes, int first, int end, IntConsumer visit) {
    System.arraycopy(nodes, first, keys, 0, end - first);
    atom.narrow(atom.firstFree, keys, end - first, from, to);
    int[] cells = atom.run.cells();
    int offset = atom.offset(atom.firstFree + 1);
    for (int node = 0; node < end - first; node++) {
      for (int row = from[node]; row < to[node]; row++) {
        visit.accept(cells[offset + row]);
      }
    }
  }
}
