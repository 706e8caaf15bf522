package dev.poim.rules.internal.explore;

import java.util.BitSet;

/**
 * The transitions of the states that have been expanded, which are the first ones. An entry is the
 * target of a transition, or else the complement of the label of those that follow.
 */
final class Transitions {
  /** Leaves room for one more state's entries within an int. */
  static final int MOST_ENTRIES = Integer.MAX_VALUE / 4 * 3;

  private final PagedInts entries = new PagedInts();
  private final PagedInts ends = new PagedInts();
  private final BitSet open = new BitSet();
  private final BitSet deadlocks = new BitSet();
  private int lastLabel = -1;
  private long count;

  interface Visitor {
    void visit(int label, int target);
  }

  /** Adds a transition of the first state that is not finished. */
  void add(int label, int target) {
    if (label != lastLabel) {
      entries.add(~label);
      lastLabel = label;
    }
    entries.add(target);
    count++;
  }

  /** Finishes a state; an open one has a move that was left out. */
  void finish(boolean isOpen) {
    if (isOpen) {
      open.set(expanded());
    } else if (lastLabel < 0) {
      deadlocks.set(expanded());
    }
    ends.add(entries.size());
    lastLabel = -1;
  }

  int expanded() {
    return ends.size();
  }

  long count() {
    return count;
  }

  boolean isFull() {
    return entries.size() > MOST_ENTRIES;
  }

  long bytes() {
    return entries.bytes() + ends.bytes();
  }

  boolean isOpen(int state) {
    return state >= expanded() || open.get(state);
  }

  /** The open states among the first ones, as a new set. */
  BitSet open(int states) {
    BitSet all = (BitSet) open.clone();
    all.set(expanded(), states);
    return all;
  }

  /** It is not to be changed. */
  BitSet deadlocks() {
    return deadlocks;
  }

  int firstEntry(int state) {
    return state == 0 ? 0 : endEntry(state - 1);
  }

  int endEntry(int state) {
    return state < expanded() ? ends.get(state) : entries.size();
  }

  /** A target, unless it is negative. */
  int entry(int index) {
    return entries.get(index);
  }

  void forEach(int state, Visitor visitor) {
    int label = 0;
    for (int at = firstEntry(state), end = endEntry(state); at < end; at++) {
      int entry = entries.get(at);
      if (entry < 0) {
        label = ~entry;
      } else {
        visitor.visit(label, entry);
      }
    }
  }
}
