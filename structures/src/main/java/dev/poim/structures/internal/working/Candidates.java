package dev.poim.structures.internal.working;

import java.util.function.IntPredicate;

/** Rows that may be matches of a rule, each at a numbered place. A removal may move other rows. */
abstract sealed class Candidates permits CandidateStack, CandidatePool {
  final int width;
  int[] cells;
  int size;

  Candidates(int width, int places) {
    this.width = width;
    this.cells = new int[width * places];
  }

  abstract void add(int[] row, double weight);

  abstract void remove(int place);

  /** Keeps the rows whose offsets in {@link #cells} pass a test. */
  abstract void retain(IntPredicate test);
}
