package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/**
 * Candidates of which any one will do. The latest comes first, since its facts are in the cache.
 * One may be there twice.
 */
final class CandidateStack extends Candidates {
  private int cursor;

  CandidateStack(int width) {
    super(width, 16);
  }

  @Override
  void add(int[] row, double weight) {
    cells = IntArrays.grow(cells, Math.multiplyExact(size + 1, width));
    System.arraycopy(row, 0, cells, size++ * width, width);
  }

  @Override
  void remove(int place) {
    System.arraycopy(cells, --size * width, cells, place * width, width);
  }

  @Override
  void retain(IntPredicate test) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      if (test.test(place * width)) {
        System.arraycopy(cells, place * width, cells, kept++ * width, width);
      }
    }
    size = kept;
  }

  /** Buries the candidates that were passed over on the way to a place. */
  void demoteAbove(int place) {
    for (int above = size - 1; above > place && place > 0; above--) {
      cursor = (cursor + 1) % place;
      for (int column = 0; column < width; column++) {
        IntArrays.swap(cells, above * width + column, cursor * width + column);
      }
    }
  }
}
