package dev.poim.structures.internal.store;

import java.util.BitSet;
import java.util.stream.IntStream;

/** A set of ids as bits, for sets that may be as large as a graph. */
public final class IdSet {
  private final BitSet listed = new BitSet();
  private final BitSet numbered = new BitSet();

  public void add(int id) {
    if (Ids.isNumbered(id)) {
      numbered.set(id - Ids.FIRST_NUMBERED);
    } else {
      listed.set(id);
    }
  }

  public boolean contains(int id) {
    return Ids.isNumbered(id) ? numbered.get(id - Ids.FIRST_NUMBERED) : listed.get(id);
  }

  public int size() {
    return listed.cardinality() + numbered.cardinality();
  }

  public int[] toSortedArray() {
    return IntStream.concat(listed.stream(), numbered.stream().map(bit -> bit + Ids.FIRST_NUMBERED))
        .toArray();
  }
}
