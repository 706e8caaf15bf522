package dev.poim.rules.internal.explore;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What one thread found out about a few consecutive states, before any new state has a number. */
final class Expansions {
  static final int CAPACITY = 32;

  final Successors moves = new Successors();

  /** For each state, where its moves end. */
  final int[] ends = new int[CAPACITY];

  final long[] work = new long[CAPACITY];

  /** The atoms that hold, state after state. */
  final BitSet atoms = new BitSet();

  /** The states whose moves a limit kept from being known. */
  final BitSet cutOff = new BitSet();

  int size;

  /** What the state after the last has thrown. */
  @Nullable RuntimeException failure;

  void clear() {
    moves.clear();
    atoms.clear();
    cutOff.clear();
    size = 0;
    failure = null;
  }
}
