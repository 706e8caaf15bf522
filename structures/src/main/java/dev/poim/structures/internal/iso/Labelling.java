package dev.poim.structures.internal.iso;

import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An order of a graph's vertices that respects their colours, and the symmetry found on the way.
 */
final class Labelling implements Comparable<Labelling> {
  private final Incidence graph;

  /** The vertices, by label. */
  final int[] order;

  /** Some of the vertices that an automorphism exchanges. */
  final UnionFind orbits;

  private int @Nullable [] certificate;

  Labelling(Incidence graph, int[] order, UnionFind orbits) {
    this.graph = graph;
    this.order = order;
    this.orbits = orbits;
  }

  /** The relabelled graph in full. Equal certificates make the two orders an isomorphism. */
  int[] certificate() {
    if (certificate == null) {
      int[] label = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        label[order[i]] = i;
      }
      IntArrayList written = IntArrayList.of(graph.elements, order.length);
      for (int vertex : order) {
        written.add(graph.colour[vertex]);
        for (int edge = graph.start[vertex];
            vertex >= graph.elements && edge < graph.start[vertex + 1];
            edge++) {
          written.add(label[graph.neighbour[edge]]);
        }
      }
      certificate = written.toIntArray();
    }
    return certificate;
  }

  @Override
  public int compareTo(Labelling other) {
    return Arrays.compare(certificate(), other.certificate());
  }
}
