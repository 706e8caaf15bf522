package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Candidates to be drawn at random, each once. They lie in the hash table itself, so that touching
 * one is a single miss of the cache.
 */
final class CandidatePool extends Candidates {
  private static final int FREE = -1;
  private static final int LEAST_PLACES = 8;

  private @Nullable WeightTree weights;
  private int places = LEAST_PLACES;

  CandidatePool(int width, boolean isWeighted) {
    super(width, LEAST_PLACES);
    Arrays.fill(cells, FREE);
    weights = isWeighted ? new WeightTree() : null;
  }

  /** The sum of the weights, or else the number of the candidates. */
  double total() {
    return weights == null ? size : weights.total();
  }

  /** The place of a candidate. The total must be above zero. */
  int draw(RandomGenerator random) {
    if (weights != null) {
      return weights.draw(random);
    }
    while (true) {
      int place = random.nextInt(places);
      if (cells[place * width] != FREE) {
        return place;
      }
    }
  }

  /** It scales with the table, so that rows keep their order when that is resized. */
  private int home(int[] values, int offset) {
    int hash = 0;
    for (int column = 0; column < width; column++) {
      hash = HashCommon.murmurHash3(hash + values[offset + column]);
    }
    return (int) (Integer.toUnsignedLong(hash) * places >>> Integer.SIZE);
  }

  private int after(int place) {
    return place + 1 == places ? 0 : place + 1;
  }

  @Override
  void add(int[] row, double weight) {
    put(row, 0, weight);
    if (size > places - places / 4) {
      retain(offset -> true);
    }
  }

  private void put(int[] values, int offset, double weight) {
    int place = home(values, offset);
    while (cells[place * width] != FREE && !holds(place, values, offset)) {
      place = after(place);
    }
    size += cells[place * width] == FREE ? 1 : 0;
    for (int column = 0; column < width; column++) {
      cells[place * width + column] = values[offset + column];
    }
    if (weights != null) {
      weights.set(place, weight);
    }
  }

  private boolean holds(int place, int[] values, int offset) {
    for (int column = 0; column < width; column++) {
      if (cells[place * width + column] != values[offset + column]) {
        return false;
      }
    }
    return true;
  }

  /** Closes the gap, so that no later row is cut off from its home. */
  @Override
  void remove(int gap) {
    for (int place = after(gap); cells[place * width] != FREE; place = after(place)) {
      int home = home(cells, place * width);
      if (gap < place ? home <= gap || home > place : home <= gap && home > place) {
        System.arraycopy(cells, place * width, cells, gap * width, width);
        if (weights != null) {
          weights.set(gap, weights.get(place));
        }
        gap = place;
      }
    }
    cells[gap * width] = FREE;
    if (weights != null) {
      weights.set(gap, 0);
    }
    if (--size < places / 4 && places > LEAST_PLACES) {
      retain(offset -> true);
    }
  }

  /** It leaves the table half full. */
  @Override
  void retain(IntPredicate test) {
    int[] old = cells;
    for (int offset = 0; offset < old.length; offset += width) {
      if (old[offset] != FREE && !test.test(offset)) {
        old[offset] = FREE;
        size--;
      }
    }
    WeightTree oldWeights = weights;
    places = Math.max(LEAST_PLACES, 2 * size);
    cells = new int[Math.multiplyExact(places, width)];
    Arrays.fill(cells, FREE);
    weights = oldWeights == null ? null : new WeightTree();
    size = 0;
    for (int offset = 0; offset < old.length; offset += width) {
      if (old[offset] != FREE) {
        put(old, offset, oldWeights == null ? 1 : oldWeights.get(offset / width));
      }
    }
  }
}
