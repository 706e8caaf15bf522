package dev.poim.structures.internal.packed;

/** The facts of one state, with its movable elements numbered from zero as vertices. */
final class Sketch {
  final int stride;
  int facts;
  int vertices;

  /** A fact is its shape, then its vertices. */
  int[] cells = new int[0];

  int[] widths = new int[0];
  long[] hashes = new long[0];
  int[] elementOf = new int[0];

  /** For each element, its vertex plus one. */
  private int[] vertexOf = new int[0];

  Sketch(int stride) {
    this.stride = stride;
  }

  /** Takes the image of a set of facts under one of the symmetries. */
  void read(FactSet set, LocalShapes<?> shapes, int symmetry) {
    int elements = shapes.elements();
    for (int vertex = 0; vertex < vertices; vertex++) {
      vertexOf[elementOf[vertex]] = 0;
    }
    if (set.size() > widths.length || elements > vertexOf.length) {
      grow(set.size(), elements);
    }
    int[] from = set.cells;
    int[] to = cells;
    int count = 0;
    int found = 0;
    for (int index = 0, size = set.size(); index < size; index++) {
      if (set.has(index)) {
        int shape = from[index * stride];
        shape = symmetry == 0 ? shape : shapes.mirrored(shape, symmetry);
        int width = shapes.widths[shape];
        to[count * stride] = shape;
        for (int hole = 1; hole <= width; hole++) {
          int element = from[index * stride + hole];
          if (vertexOf[element] == 0) {
            elementOf[found] = element;
            vertexOf[element] = ++found;
          }
          to[count * stride + hole] = vertexOf[element] - 1;
        }
        widths[count] = width;
        hashes[count++] = shapes.hashes[shape];
      }
    }
    facts = count;
    vertices = found;
  }

  private void grow(int mostFacts, int elements) {
    if (mostFacts > widths.length) {
      widths = new int[mostFacts + mostFacts / 2];
      hashes = new long[widths.length];
      cells = new int[Math.multiplyExact(widths.length, stride)];
    }
    if (elements > vertexOf.length) {
      vertexOf = new int[elements + elements / 2];
      elementOf = new int[vertexOf.length];
    }
  }

  int vertex(int fact, int hole) {
    return cells[fact * stride + 1 + hole];
  }

  /** A hash of the facts under some labels, in whatever order they stand. */
  long hash(int[] labels) {
    long sum = 0;
    for (int fact = 0; fact < facts; fact++) {
      long hash = hashes[fact];
      for (int hole = 0; hole < widths[fact]; hole++) {
        hash = (hash + labels[vertex(fact, hole)]) * Mixing.FIRST;
      }
      sum += Mixing.mix(hash);
    }
    return sum;
  }
}
