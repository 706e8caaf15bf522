package dev.poim.structures.internal.iso;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** An ordered partition of the vertices. A cell is known by the position where it starts. */
final class Partition {
  /** The vertices, cell after cell. */
  final int[] order;

  final int[] position;
  final int[] cellOf;

  /** Where each cell ends, at the index where it starts. */
  final int[] end;

  /** One cell for each colour. */
  Partition(int[] colour) {
    order = IntStream.range(0, colour.length).toArray();
    IntArrays.quickSort(order, (a, b) -> Integer.compare(colour[a], colour[b]));
    position = new int[colour.length];
    cellOf = new int[colour.length];
    end = new int[colour.length];
    int cell = 0;
    for (int i = 0; i < order.length; i++) {
      cell = colour[order[i]] == colour[order[cell]] ? cell : i;
      position[order[i]] = i;
      cellOf[order[i]] = cell;
      end[cell] = i + 1;
    }
  }

  Partition(Partition original) {
    order = original.order.clone();
    position = original.position.clone();
    cellOf = original.cellOf.clone();
    end = original.end.clone();
  }

  int size(int cell) {
    return end[cell] - cell;
  }

  boolean isAlone(int vertex) {
    return size(cellOf[vertex]) == 1;
  }

  /** The cells that start before a position. */
  IntArrayList cellsBefore(int limit) {
    IntArrayList cells = new IntArrayList();
    for (int cell = 0; cell < limit; cell = end[cell]) {
      cells.add(cell);
    }
    return cells;
  }

  /** Swaps a vertex into a position of its own cell. */
  void move(int vertex, int to) {
    int displaced = order[to];
    order[position[vertex]] = displaced;
    position[displaced] = position[vertex];
    order[to] = vertex;
    position[vertex] = to;
  }

  /** Makes the part of a cell from {@code at} on a cell of its own. */
  void splitOff(int cell, int at) {
    end[at] = end[cell];
    end[cell] = at;
    for (int i = at; i < end[at]; i++) {
      cellOf[order[i]] = at;
    }
  }

  /** Gives a vertex that shares its cell a cell of its own, and returns that. */
  int individualise(int vertex) {
    int last = end[cellOf[vertex]] - 1;
    move(vertex, last);
    splitOff(cellOf[vertex], last);
    return last;
  }
}
