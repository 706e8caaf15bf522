package dev.poim.structures.internal.packed;

import java.util.Arrays;

/**
 * Colour refinement in which a colour is a hash: in each round a vertex adds up what its facts tell
 * it of their other vertices. It sorts nothing and allocates nothing.
 */
final class Refinement {
  private final Sketch sketch;

  /** The facts of two vertices, as pairs, and the indexes of the wider ones. */
  int[] pairs = new int[0];

  int pairCount;
  int[] wide = new int[0];
  int wideCount;
  private long[] pairHashes = new long[0];

  /** After {@link #refine}: whether another vertex has a vertex's colour. */
  boolean[] isShared = new boolean[0];

  private long[] sums = new long[0];
  private int[] slots = new int[0];
  private int classes;

  Refinement(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Reads the sketch, and gives each vertex the colour of the facts that hold no other. */
  void start(long[] colours) {
    if (sketch.facts > wide.length || sketch.vertices > sums.length) {
      grow();
    }
    Arrays.fill(colours, 0, sketch.vertices, 0);
    pairCount = 0;
    wideCount = 0;
    int[] cells = sketch.cells;
    for (int fact = 0, at = 1; fact < sketch.facts; fact++, at += sketch.stride) {
      int width = sketch.widths[fact];
      if (width == 1) {
        colours[cells[at]] += sketch.hashes[fact];
      } else if (width == 2) {
        pairs[2 * pairCount] = cells[at];
        pairs[2 * pairCount + 1] = cells[at + 1];
        pairHashes[pairCount++] = sketch.hashes[fact];
      } else if (width > 2) {
        wide[wideCount++] = fact;
      }
    }
  }

  private void grow() {
    wide = new int[sketch.widths.length];
    pairs = new int[2 * wide.length];
    pairHashes = new long[wide.length];
    sums = new long[Math.max(sums.length, 2 * sketch.vertices)];
    isShared = new boolean[sums.length];
    slots = new int[8 * Integer.highestOneBit(sums.length + 1)];
  }

  /** Refines until nothing splits, and tells whether so many rounds were enough. */
  boolean refine(long[] colours, int rounds) {
    // The first colours are seldom final, so they are not worth counting.
    classes = 0;
    for (int before = -1, round = 0; classes > before && !isDiscrete(); round++) {
      if (round == rounds) {
        return false;
      }
      before = classes;
      spread(colours);
      classes = count(colours);
    }
    return true;
  }

  boolean isDiscrete() {
    return classes == sketch.vertices;
  }

  private void spread(long[] colours) {
    long[] next = sums;
    for (int pair = 0; pair < pairCount; pair++) {
      int first = pairs[2 * pair];
      int second = pairs[2 * pair + 1];
      long hash = Mixing.mix(pairHashes[pair] + colours[first] * Mixing.FIRST + colours[second]);
      next[first] += hash;
      next[second] += Long.rotateLeft(hash, 29) * Mixing.SECOND;
    }
    for (int i = 0; i < wideCount; i++) {
      int fact = wide[i];
      long hash = sketch.hashes[fact];
      for (int hole = 0; hole < sketch.widths[fact]; hole++) {
        hash = Mixing.mix(hash + colours[sketch.vertex(fact, hole)]);
      }
      for (int hole = 0; hole < sketch.widths[fact]; hole++) {
        next[sketch.vertex(fact, hole)] += Mixing.mix(hash + hole * Mixing.FIRST);
      }
    }
  }

  /** Gives each vertex its new colour, and counts the colours. */
  private int count(long[] colours) {
    int bits = 34 - Integer.numberOfLeadingZeros(sketch.vertices);
    int mask = (1 << bits) - 1;
    Arrays.fill(slots, 0, mask + 1, 0);
    int found = 0;
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      long colour = Mixing.mix(colours[vertex] + Mixing.SECOND) + sums[vertex];
      colours[vertex] = colour;
      sums[vertex] = 0;
      int slot = (int) (colour >>> (64 - bits));
      while (slots[slot] != 0 && colours[slots[slot] - 1] != colour) {
        slot = (slot + 1) & mask;
      }
      isShared[vertex] = slots[slot] != 0;
      if (slots[slot] != 0) {
        isShared[slots[slot] - 1] = true;
      } else {
        slots[slot] = vertex + 1;
        found++;
      }
    }
    return found;
  }
}
