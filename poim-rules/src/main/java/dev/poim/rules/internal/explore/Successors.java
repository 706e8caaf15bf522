package dev.poim.rules.internal.explore;

import dev.poim.category.inplace.Packer;
import java.util.Arrays;

/** A list of moves, each with its label and the packed state that it leads to. */
final class Successors {
  private static final int FEW = 24;

  byte[] bytes = new byte[256];
  private int used;
  private Move[] moves = new Move[16];
  private int size;

  /** It is used again once the list is cut. */
  static final class Move {
    int label;
    int control;
    int from;
    int length;
    long hash;

    /** A rough measure of what it cost. */
    long work;

    /** The number of its state, or -1 if that is not known yet. */
    int target;
  }

  int size() {
    return size;
  }

  Move get(int index) {
    return moves[index];
  }

  void clear() {
    size = 0;
    used = 0;
  }

  /** Adds what a packer has just packed. */
  Move add(int label, int control, Packer<?, ?> packer) {
    if (size == moves.length) {
      moves = Arrays.copyOf(moves, 2 * size);
    }
    if (moves[size] == null) {
      moves[size] = new Move();
    }
    int length = packer.length();
    if (used + length > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.multiplyExact(2, used + length));
    }
    System.arraycopy(packer.bytes(), 0, bytes, used, length);
    Move move = moves[size++];
    move.label = label;
    move.control = control;
    move.from = used;
    move.length = length;
    move.hash = packer.hash();
    move.target = -1;
    used += length;
    return move;
  }

  /** Lets the last move share the bytes of the one before, if they are the same. */
  void shareLast() {
    Move last = moves[size - 1];
    Move other = moves[size - 2];
    if (last.hash == other.hash
        && Arrays.equals(
            bytes,
            last.from,
            last.from + last.length,
            bytes,
            other.from,
            other.from + other.length)) {
      used = last.from;
      last.from = other.from;
    }
  }

  /** Sorts the last moves by their hashes, so that the order of the matches plays no part. */
  void sortFrom(int first) {
    if (size - first > FEW) {
      Arrays.sort(moves, first, size, (a, b) -> Long.compare(a.hash, b.hash));
      return;
    }
    for (int i = first + 1; i < size; i++) {
      Move move = moves[i];
      int at = i;
      for (; at > first && moves[at - 1].hash > move.hash; at--) {
        moves[at] = moves[at - 1];
      }
      moves[at] = move;
    }
  }

  /** Swaps two moves. */
  void swap(int first, int second) {
    Move move = moves[first];
    moves[first] = moves[second];
    moves[second] = move;
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
