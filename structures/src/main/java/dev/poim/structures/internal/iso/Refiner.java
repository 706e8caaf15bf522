package dev.poim.structures.internal.iso;

import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Colour refinement in O(m log n), by Hopcroft's rule of leaving out the largest fragment. */
final class Refiner {
  private final Incidence graph;
  private final int[] count;
  private final int[] touchedIn;
  private final boolean[] waiting;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final IntArrayList touchedCells = new IntArrayList();

  Refiner(Incidence graph) {
    this.graph = graph;
    count = new int[graph.size()];
    touchedIn = new int[graph.size()];
    waiting = new boolean[graph.size()];
  }

  /** Splits cells until the partition is equitable, or the trace falls behind. */
  void refine(Partition partition, IntArrayList splitters, RefinementTrace trace) {
    splitters.forEach((int cell) -> enqueue(cell));
    while (!queue.isEmpty()) {
      int splitter = queue.dequeueInt();
      waiting[splitter] = false;
      Interruption.check();
      for (int column = 0; column < graph.columns && !trace.isBehind(); column++) {
        countNeighbours(partition, splitter, column);
        touchedCells.unstableSort(null);
        for (int i = 0; i < touchedCells.size(); i++) {
          split(partition, touchedCells.getInt(i), trace);
        }
        touchedCells.clear();
      }
    }
  }

  private void enqueue(int cell) {
    if (!waiting[cell]) {
      waiting[cell] = true;
      queue.enqueue(cell);
    }
  }

  /** Gathers the splitter's neighbours at the ends of their cells. None is in the splitter. */
  private void countNeighbours(Partition partition, int splitter, int column) {
    for (int i = splitter; i < partition.end[splitter]; i++) {
      int vertex = partition.order[i];
      for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
        int neighbour = graph.neighbour[edge];
        if (graph.column[edge] == column && count[neighbour]++ == 0) {
          int cell = partition.cellOf[neighbour];
          if (touchedIn[cell]++ == 0) {
            touchedCells.add(cell);
          }
          partition.move(neighbour, partition.end[cell] - touchedIn[cell]);
        }
      }
    }
  }

  private void split(Partition partition, int cell, RefinementTrace trace) {
    int[] order = partition.order;
    int end = partition.end[cell];
    int touched = end - touchedIn[cell];
    touchedIn[cell] = 0;
    IntArrays.quickSort(order, touched, end, (a, b) -> count[a] - count[b]);
    for (int i = end - 1; i >= touched; i--) {
      partition.position[order[i]] = i;
      if (i == cell || count[order[i]] != count[order[i - 1]]) {
        trace.add(i);
        trace.add(count[order[i]]);
        if (i > cell) {
          partition.splitOff(cell, i);
        }
      }
      count[order[i]] = 0;
    }
    int largest = cell;
    for (int part = cell; part < end && !waiting[cell]; part = partition.end[part]) {
      largest = partition.size(part) > partition.size(largest) ? part : largest;
    }
    for (int part = cell; part < end; part = partition.end[part]) {
      if (part != largest) {
        enqueue(part);
      }
    }
  }
}
