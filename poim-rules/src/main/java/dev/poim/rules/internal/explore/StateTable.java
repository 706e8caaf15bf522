package dev.poim.rules.internal.explore;

import dev.poim.category.inplace.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers packed states. They lie one after another in pages, and a hash table finds them; all the
 * bytes are compared. Threads may read it while none adds.
 */
final class StateTable {
  /** Beyond this the hash table could not grow. */
  static final int MOST = 1 << 29;

  /** Small enough that no collector takes a page for a huge object. */
  private static final int PAGE = 1 << 18;

  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final List<byte[]> pages = new ArrayList<>();
  private byte[] page = new byte[0];
  private int used;
  private long pageBytes;

  /** For each state: its page, its place in that, its length and its control. */
  private final PagedInts places = new PagedInts();

  /** Half of a hash, and the number of a state plus one. */
  private long[] slots = new long[64];

  private int size;

  int size() {
    return size;
  }

  long bytes() {
    return pageBytes + places.bytes() + (long) slots.length * Long.BYTES;
  }

  private int place(int state, int field) {
    return places.get(4 * state + field);
  }

  int control(int state) {
    return place(state, 3);
  }

  void load(int state, Packer<?, ?> packer) {
    packer.load(pages.get(place(state, 0)), place(state, 1), place(state, 2));
  }

  <O> O unpack(int state, Packer<O, ?> packer) {
    return packer.unpack(pages.get(place(state, 0)), place(state, 1), place(state, 2));
  }

  private static int tag(Successors.Move move) {
    return (int) (((move.hash + move.control * SPREAD) * SPREAD) >>> 32);
  }

  /** The number of the state that a move leads to, or -1. */
  int find(byte[] bytes, Successors.Move move) {
    int tag = tag(move);
    for (int at = tag; ; at++) {
      long slot = slots[at & (slots.length - 1)];
      int state = (int) slot - 1;
      if (slot == 0 || ((int) (slot >>> 32) == tag && isAt(state, bytes, move))) {
        return state;
      }
    }
  }

  private boolean isAt(int state, byte[] bytes, Successors.Move move) {
    int from = place(state, 1);
    return control(state) == move.control
        && Arrays.equals(
            pages.get(place(state, 0)),
            from,
            from + place(state, 2),
            bytes,
            move.from,
            move.from + move.length);
  }

  /** Adds the state that a move leads to, which must be new. */
  int add(byte[] bytes, Successors.Move move) {
    if (pages.isEmpty() || used + move.length > page.length) {
      page = new byte[Math.max(move.length, Math.min(PAGE, 2 * page.length + 1024))];
      pages.add(page);
      pageBytes += page.length;
      used = 0;
    }
    System.arraycopy(bytes, move.from, page, used, move.length);
    places.add(pages.size() - 1);
    places.add(used);
    places.add(move.length);
    places.add(move.control);
    used += move.length;
    if (size > slots.length / 3 * 2) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long slot : old) {
        if (slot != 0) {
          put(slot);
        }
      }
    }
    put(((long) tag(move) << 32) | ++size);
    return size - 1;
  }

  private void put(long slot) {
    int at = (int) (slot >>> 32);
    while (slots[at & (slots.length - 1)] != 0) {
      at++;
    }
    slots[at & (slots.length - 1)] = slot;
  }

  /** The same states under the same numbers, after the packer was widened. */
  StateTable repacked(Packer<?, ?> packer) {
    StateTable table = new StateTable();
    Successors one = new Successors();
    for (int state = 0; state < size; state++) {
      packer.repack(pages.get(place(state, 0)), place(state, 1), place(state, 2));
      one.clear();
      Successors.Move move = one.add(0, control(state), packer);
      table.add(one.bytes, move);
    }
    return table;
  }
}
