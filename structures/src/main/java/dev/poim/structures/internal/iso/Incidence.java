package dev.poim.structures.internal.iso;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.poim.structures.internal.store.Mapping;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A coloured bipartite graph: movable elements on one side, facts on the other, and an edge for
 * each column where a fact holds an element. The elements are the vertices below {@code elements}.
 */
final class Incidence {
  final int elements;
  final int[] colour;

  /** The edges of vertex v are those from {@code start[v]} to {@code start[v + 1]}. */
  final int[] start;

  final int[] neighbour;
  final int[] column;
  final int columns;

  /**
   * Builds the graph. Elements have lower colours than facts, and a fact's colour tells which of
   * its columns have an edge.
   *
   * @param edges triples of fact, column and element; a fact's edges come in column order
   */
  Incidence(int elements, int[] colour, IntArrayList edges) {
    this.elements = elements;
    this.colour = colour;
    start = new int[colour.length + 1];
    neighbour = new int[edges.size() / 3 * 2];
    column = new int[neighbour.length];
    for (int i = 0; i < edges.size(); i += 3) {
      start[edges.getInt(i) + 1]++;
      start[edges.getInt(i + 2) + 1]++;
    }
    for (int vertex = 0; vertex < colour.length; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    int[] next = start.clone();
    for (int i = 0; i < edges.size(); i += 3) {
      link(next[edges.getInt(i)]++, edges.getInt(i + 2), edges.getInt(i + 1));
      link(next[edges.getInt(i + 2)]++, edges.getInt(i), edges.getInt(i + 1));
    }
    columns = Arrays.stream(column).max().orElse(-1) + 1;
  }

  private void link(int edge, int to, int at) {
    neighbour[edge] = to;
    column[edge] = at;
  }

  int size() {
    return colour.length;
  }

  /** A connected part, with the vertices of the whole that it is made of. */
  static final class Part {
    final Incidence graph;
    final int[] vertices;

    Part(Incidence graph, int[] vertices) {
      this.graph = graph;
      this.vertices = vertices;
    }
  }

  /** The connected parts of what is left among the kept vertices, under new colours. */
  List<Part> parts(IntPredicate kept, int[] colours) {
    List<Part> parts = new ArrayList<>();
    int[] local = new int[size()];
    boolean[] seen = new boolean[size()];
    for (int root = 0; root < size(); root++) {
      if (!seen[root] && kept.test(root)) {
        parts.add(extract(reach(root, kept, seen), kept, colours, local));
      }
    }
    return parts;
  }

  private int[] reach(int root, IntPredicate kept, boolean[] seen) {
    IntArrayList found = IntArrayList.of(root);
    seen[root] = true;
    for (int i = 0; i < found.size(); i++) {
      int vertex = found.getInt(i);
      for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
        if (!seen[neighbour[edge]] && kept.test(neighbour[edge])) {
          seen[neighbour[edge]] = true;
          found.add(neighbour[edge]);
        }
      }
    }
    int[] vertices = found.toIntArray();
    Arrays.sort(vertices);
    return vertices;
  }

  private Part extract(int[] vertices, IntPredicate kept, int[] colours, int[] local) {
    IntArrayList edges = new IntArrayList();
    int partElements = 0;
    for (int i = 0; i < vertices.length; i++) {
      int vertex = vertices[i];
      local[vertex] = i;
      if (vertex < elements) {
        partElements++;
        continue;
      }
      for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
        if (kept.test(neighbour[edge])) {
          edges.add(i);
          edges.add(column[edge]);
          edges.add(local[neighbour[edge]]);
        }
      }
    }
    return new Part(
        new Incidence(partElements, Mapping.map(vertices, vertex -> colours[vertex]), edges),
        vertices);
  }

  /** Does swapping two elements, and nothing else, map the facts onto themselves? */
  boolean areTwins(int first, int second) {
    return surroundings(first, second).equals(surroundings(second, first));
  }

  private Multiset<IntArrayList> surroundings(int self, int other) {
    Multiset<IntArrayList> facts = HashMultiset.create();
    for (int edge = start[self]; edge < start[self + 1]; edge++) {
      int fact = neighbour[edge];
      IntArrayList shape = IntArrayList.of(colour[fact]);
      for (int member = start[fact]; member < start[fact + 1]; member++) {
        int element = neighbour[member];
        shape.add(element == self ? -1 : element == other ? -2 : element);
      }
      facts.add(shape);
    }
    return facts;
  }
}
