package dev.poim.structures.internal.packed;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Writes a labelled sketch as numbers of seven bits a byte. The facts are sorted by their first
 * label, with those that have none at the front. A fact is its shape plus one, then its other
 * labels; a zero moves on to the next first label.
 */
final class Encoder {
  private static final int FEW = 32;

  byte[] bytes = new byte[64];
  int length;
  long hash;

  private final Sketch sketch;
  private int[] ends = new int[2];
  private int[] order = new int[0];

  /** The shape and the second label of each fact. */
  private long[] keys = new long[0];

  private int[] firsts = new int[0];

  Encoder(Sketch sketch) {
    this.sketch = sketch;
  }

  /** It relabels the sketch itself. */
  void write(int[] labels) {
    int facts = sketch.facts;
    int groups = sketch.vertices + 1;
    if (facts > order.length || groups >= ends.length) {
      grow(facts, groups);
    }
    Arrays.fill(ends, 0, groups + 1, 0);
    relabel(labels);
    for (int group = 1; group < groups; group++) {
      ends[group] += ends[group - 1];
    }
    for (int fact = 0; fact < facts; fact++) {
      order[ends[firsts[fact]]++] = fact;
    }
    length = 0;
    for (int group = 0, from = 0; from < facts; from = ends[group++]) {
      if (group > 0) {
        bytes[length++] = 0;
      }
      sort(from, ends[group]);
      for (int i = from; i < ends[group]; i++) {
        int at = order[i] * sketch.stride;
        put(sketch.cells[at] + 1);
        for (int hole = 2, width = sketch.widths[order[i]]; hole <= width; hole++) {
          put(sketch.cells[at + hole]);
        }
      }
    }
  }

  private void grow(int facts, int groups) {
    order = new int[Math.max(order.length, facts + facts / 2)];
    keys = new long[order.length];
    firsts = new int[order.length];
    ends = new int[Math.max(ends.length, 2 * groups)];
    bytes = new byte[Math.toIntExact(5L * sketch.stride * order.length + ends.length)];
  }

  private void relabel(int[] labels) {
    int[] cells = sketch.cells;
    long sum = 0;
    for (int fact = 0, at = 0; fact < sketch.facts; fact++, at += sketch.stride) {
      int width = sketch.widths[fact];
      long own = sketch.hashes[fact];
      for (int hole = 1; hole <= width; hole++) {
        cells[at + hole] = labels[cells[at + hole]];
        own = (own + cells[at + hole]) * Mixing.FIRST;
      }
      sum += own ^ (own >>> 29);
      firsts[fact] = width == 0 ? 0 : cells[at + 1] + 1;
      keys[fact] = ((long) cells[at] << 32) | (width > 1 ? cells[at + 2] : 0);
      ends[firsts[fact] + 1]++;
    }
    hash = Mixing.mix(sum);
  }

  private void sort(int from, int to) {
    if (to - from > FEW) {
      IntArrays.quickSort(order, from, to, this::compare);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      int fact = order[i];
      int at = i;
      for (; at > from && compare(order[at - 1], fact) > 0; at--) {
        order[at] = order[at - 1];
      }
      order[at] = fact;
    }
  }

  private int compare(int first, int second) {
    if (keys[first] != keys[second]) {
      return keys[first] < keys[second] ? -1 : 1;
    }
    int difference = 0;
    for (int hole = 2; difference == 0 && hole < sketch.widths[first]; hole++) {
      difference = sketch.vertex(first, hole) - sketch.vertex(second, hole);
    }
    return difference;
  }

  private void put(int number) {
    int rest = number;
    for (; rest > 0x7F; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }
}
