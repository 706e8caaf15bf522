package dev.poim.structures.internal.working;

import dev.poim.structures.PathTest;
import dev.poim.structures.internal.store.IdSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Follows a path of a pattern from either end, breadth first. It keeps its last result until the
 * graph changes.
 */
final class PathSearch {
  /** A way to take one step, between two registers of a frame of its own. */
  record Step(int from, int to, Search forward, Search backward) {}

  final int from;
  final int to;
  private final WorkingGraph<?> graph;
  private final List<Step> steps;
  private final PathTest.Length length;
  private final IntArrayList reached = new IntArrayList();
  private final IdSet seen = new IdSet();
  private long changes = -1;
  private int origin;
  private boolean wentForward;

  /** How many of the reached elements have had their steps followed. */
  private int expanded;

  PathSearch(WorkingGraph<?> graph, int from, int to, List<Step> steps, PathTest.Length length) {
    this.graph = graph;
    this.from = from;
    this.to = to;
    this.steps = steps;
    this.length = length;
  }

  boolean holds(int[] registers) {
    boolean forward = wentForward || changes != graph.changes || origin != registers[to];
    start(registers, forward);
    int goal = registers[forward ? to : from];
    while (!seen.contains(goal) && expand(registers)) {
      // The goal may be one step further.
    }
    return seen.contains(goal);
  }

  /** Fills one end with each element that a path leads to, until told to stop. */
  boolean forEachEnd(int[] registers, boolean forward, BooleanSupplier stops) {
    start(registers, forward);
    for (int index = 0; ; index++) {
      while (index == reached.size()) {
        if (!expand(registers)) {
          return false;
        }
      }
      registers[forward ? to : from] = reached.getInt(index);
      if (stops.getAsBoolean()) {
        return true;
      }
    }
  }

  private void start(int[] registers, boolean forward) {
    int element = registers[forward ? from : to];
    if (changes != graph.changes || origin != element || wentForward != forward) {
      reached.forEach((int old) -> seen.remove(old));
      reached.clear();
      changes = graph.changes;
      origin = element;
      wentForward = forward;
      expanded = 0;
      if (length == PathTest.Length.ANY) {
        reach(element);
      } else {
        follow(element, registers);
      }
    }
  }

  private boolean expand(int[] registers) {
    if (length == PathTest.Length.ONE || expanded == reached.size()) {
      return false;
    }
    follow(reached.getInt(expanded++), registers);
    return true;
  }

  private void follow(int element, int[] registers) {
    for (Step step : steps) {
      int end = wentForward ? step.to : step.from;
      registers[wentForward ? step.from : step.to] = element;
      (wentForward ? step.forward : step.backward)
          .run(
              registers,
              found -> {
                reach(found[end]);
                return false;
              });
    }
  }

  private void reach(int element) {
    if (seen.add(element)) {
      reached.add(element);
    }
  }
}
