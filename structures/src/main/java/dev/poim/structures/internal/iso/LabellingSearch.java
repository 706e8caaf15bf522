package dev.poim.structures.internal.iso;

import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node in the search for a canonical labelling. Nodes hand each other their subproblems through a
 * stack on the heap, since the search can be as deep as the graph is large.
 */
abstract sealed class LabellingSearch permits PartsSearch, BranchSearch {
  /** The next subproblem, or null when the result is ready. */
  abstract @Nullable LabellingSearch next();

  /** Takes the result of the last subproblem. */
  abstract void accept(Labelling solved);

  abstract Labelling result();

  static Labelling canonical(Incidence graph) {
    Partition partition = new Partition(graph.colour);
    new Refiner(graph)
        .refine(partition, partition.cellsBefore(graph.size()), new RefinementTrace(null));
    Deque<LabellingSearch> stack = new ArrayDeque<>(List.of(of(graph, partition, false)));
    while (true) {
      Interruption.check();
      LabellingSearch subproblem = stack.element().next();
      if (subproblem != null) {
        stack.push(subproblem);
        continue;
      }
      Labelling solved = stack.pop().result();
      if (stack.isEmpty()) {
        return solved;
      }
      stack.element().accept(solved);
    }
  }

  /**
   * The search under an equitable partition, which it may change.
   *
   * @param probe take the first branch everywhere: quick, but not canonical
   */
  static LabellingSearch of(Incidence graph, Partition partition, boolean probe) {
    UnionFind orbits = new UnionFind(graph.size());
    List<Incidence.Part> parts = openParts(graph, partition);
    if (parts.size() == 1 && parts.get(0).vertices.length == graph.size()) {
      if (!separateTwins(graph, partition, orbits)) {
        return new BranchSearch(graph, partition, probe);
      }
      parts = openParts(graph, partition);
    }
    return new PartsSearch(graph, partition, parts, orbits, probe);
  }

  /** A vertex alone in its cell acts as a constant: it no longer connects anything. */
  private static List<Incidence.Part> openParts(Incidence graph, Partition partition) {
    return graph.parts(vertex -> !partition.isAlone(vertex), partition.cellOf);
  }

  /** Any order of a cell of twins is as good as another, so it needs no branching. */
  private static boolean separateTwins(Incidence graph, Partition partition, UnionFind orbits) {
    IntArrayList splitters = new IntArrayList();
    for (int cell : partition.cellsBefore(graph.elements).toIntArray()) {
      int first = partition.order[cell];
      int[] others = Arrays.copyOfRange(partition.order, cell + 1, partition.end[cell]);
      if (Arrays.stream(others).allMatch(other -> graph.areTwins(first, other))) {
        for (int other : others) {
          orbits.union(first, other);
          splitters.add(partition.individualise(other));
        }
      }
    }
    new Refiner(graph).refine(partition, splitters, new RefinementTrace(null));
    return !splitters.isEmpty();
  }
}
