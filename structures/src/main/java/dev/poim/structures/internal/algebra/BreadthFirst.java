package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A search that goes only as far as it is asked to, and goes on from there while its start stays
 * the same. For one thread.
 */
final class BreadthFirst {
  private final Path.Length length;
  private final Neighbours.Finder neighbours;
  private final IdSet seen = new IdSet();

  /** The start, and then what it reaches, in that order. So the start may be here twice. */
  private int[] queue = new int[16];

  private int size;
  private int expanded;
  private int[] context = IntArrays.EMPTY_ARRAY;

  BreadthFirst(Neighbours neighbours, Path.Length length) {
    this.length = length;
    this.neighbours = neighbours.newFinder(this::visit);
  }

  /**
   * A path of no step has its start as its first result; any other has its results from the second
   * place on.
   */
  private int firstResult() {
    return length == Path.Length.ONE_OR_MORE ? 1 : 0;
  }

  void startAt(int start, int[] values) {
    if (size > 0 && queue[0] == start && Arrays.equals(context, values)) {
      return;
    }
    for (int place = firstResult(); place < size; place++) {
      seen.remove(queue[place]);
    }
    context = values;
    queue[0] = start;
    size = 1;
    expanded = 0;
    if (firstResult() == 0) {
      seen.add(start);
    }
  }

  private void visit(int node) {
    if (seen.add(node)) {
      queue = size < queue.length ? queue : IntArrays.grow(queue, 2 * size);
      queue[size++] = node;
    }
  }

  /** Takes one step from some of the nodes that wait, and tells whether there were any. */
  private boolean advance() {
    if (expanded == size || (expanded > 0 && length == Path.Length.ZERO_OR_ONE)) {
      return false;
    }
    int from = expanded;
    expanded = Math.min(size, from + Block.CAPACITY);
    if (from / Block.CAPACITY != expanded / Block.CAPACITY) {
      Interruption.check();
    }
    neighbours.find(queue, from, expanded, context);
    return true;
  }

  boolean reaches(int node) {
    while (!seen.contains(node)) {
      if (!advance()) {
        return false;
      }
    }
    return true;
  }

  /** Is there a result with this index? */
  boolean has(int index) {
    while (firstResult() + index >= size) {
      if (!advance()) {
        return false;
      }
    }
    return true;
  }

  int get(int index) {
    return queue[firstResult() + index];
  }
}
