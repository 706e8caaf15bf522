package dev.poim.structures.internal.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists all the symmetries of some facts, if there are few. Each is checked fact by fact. */
final class Symmetries {
  private static final int MOST = 64;
  private static final int MOST_WORK = 1 << 20;

  private final FactSet facts;
  private final Sketch sketch;
  private final Refinement refinement;
  private final int elements;
  private final List<int[]> found = new ArrayList<>();
  private long work;

  private Symmetries(FactSet facts, Sketch sketch, Refinement refinement, int elements) {
    this.facts = facts;
    this.sketch = sketch;
    this.refinement = refinement;
    this.elements = elements;
  }

  /**
   * Each as a permutation of the elements, the identity first; none if there are too many.
   *
   * @param sketch of the facts, which the refinement has just given these colours
   */
  static int[][] of(
      FactSet facts, Sketch sketch, Refinement refinement, long[] colours, int elements) {
    Symmetries search = new Symmetries(facts, sketch, refinement, elements);
    if (!search.match(colours, colours, search.firstShared())) {
      return new int[0][];
    }
    search.found.sort(Arrays::compare);
    return search.found.toArray(int[][]::new);
  }

  private int firstShared() {
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      if (refinement.isShared[vertex]) {
        return vertex;
      }
    }
    return -1;
  }

  /** Finds those that take one colouring to another, and tells whether it stayed within bounds. */
  private boolean match(long[] left, long[] right, int shared) {
    if (shared < 0) {
      addIfSymmetry(left, right);
      return found.size() <= MOST;
    }
    long[] nextLeft = individualised(left, shared);
    int nextShared = firstShared();
    for (int image = 0; image < sketch.vertices; image++) {
      if (right[image] == left[shared]) {
        long[] nextRight = individualised(right, image);
        if (work > MOST_WORK
            || (sum(nextLeft) == sum(nextRight) && !match(nextLeft, nextRight, nextShared))) {
          return false;
        }
      }
    }
    return true;
  }

  private static long sum(long[] colours) {
    long sum = 0;
    for (long colour : colours) {
      sum += colour;
    }
    return sum;
  }

  private long[] individualised(long[] colours, int vertex) {
    long[] next = colours.clone();
    next[vertex] = Mixing.mix(next[vertex] + Mixing.FIRST);
    int rounds = 2 + MOST_WORK / (8 * sketch.facts);
    work += refinement.refine(next, rounds) ? 8L * sketch.facts + MOST_WORK / 1024 : MOST_WORK;
    return next;
  }

  private void addIfSymmetry(long[] left, long[] right) {
    Map<Long, Integer> byColour = new HashMap<>();
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      byColour.put(right[vertex], sketch.elementOf[vertex]);
    }
    int[] symmetry = new int[elements];
    Arrays.setAll(symmetry, element -> element);
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      Integer image = byColour.remove(left[vertex]);
      if (image == null) {
        return;
      }
      symmetry[sketch.elementOf[vertex]] = image;
    }
    for (int fact = 0; fact < sketch.facts; fact++) {
      int[] image = Arrays.copyOfRange(facts.cells, fact * facts.stride, (fact + 1) * facts.stride);
      for (int hole = 1; hole <= sketch.widths[fact]; hole++) {
        image[hole] = symmetry[image[hole]];
      }
      if (facts.find(image, 0) < 0) {
        return;
      }
    }
    found.add(symmetry);
  }
}
