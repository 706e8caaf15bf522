package dev.poim.structures.internal.iso;

import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Labels the connected parts one by one, then lays them out in the order of their certificates. */
final class PartsSearch extends LabellingSearch {
  private final Incidence graph;
  private final Partition partition;
  private final List<Incidence.Part> parts;
  private final UnionFind orbits;
  private final boolean probe;
  private final List<Labelling> solved = new ArrayList<>();

  PartsSearch(
      Incidence graph,
      Partition partition,
      List<Incidence.Part> parts,
      UnionFind orbits,
      boolean probe) {
    this.graph = graph;
    this.partition = partition;
    this.parts = parts;
    this.orbits = orbits;
    this.probe = probe;
  }

  @Override
  @Nullable LabellingSearch next() {
    if (solved.size() == parts.size()) {
      return null;
    }
    // A connected part of an equitable partition is equitable already.
    Incidence part = parts.get(solved.size()).graph;
    return LabellingSearch.of(part, new Partition(part.colour), probe);
  }

  @Override
  void accept(Labelling labelling) {
    solved.add(labelling);
  }

  @Override
  Labelling result() {
    int[] sorted = IntStream.range(0, parts.size()).toArray();
    IntArrays.stableSort(sorted, (a, b) -> solved.get(a).compareTo(solved.get(b)));
    int[] order = partition.order.clone();
    int[] filled = new int[order.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      int[] vertices = parts.get(sorted[rank]).vertices;
      Labelling labelling = solved.get(sorted[rank]);
      int twin =
          rank > 0 && solved.get(sorted[rank - 1]).compareTo(labelling) == 0
              ? sorted[rank - 1]
              : sorted[rank];
      for (int label = 0; label < vertices.length; label++) {
        int vertex = vertices[labelling.order[label]];
        int cell = partition.cellOf[vertex];
        order[cell + filled[cell]++] = vertex;
        orbits.union(vertex, vertices[labelling.orbits.find(labelling.order[label])]);
        orbits.union(vertex, parts.get(twin).vertices[solved.get(twin).order[label]]);
      }
    }
    return new Labelling(graph, order, orbits);
  }
}
