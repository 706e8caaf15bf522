package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Candidates to be drawn at random, each once. They lie in the hash table itself. A large table is
 * slow to reach, so there it reads the places of several additions or draws together, and the
 * processor waits for them at once.
 */
final class CandidatePool extends Candidates {
  private static final int FREE = -1;
  private static final int LEAST_PLACES = 8;
  private static final int LARGE = 1 << 10;
  private static final int BATCH = 32;

  private @Nullable WeightTree weights;
  private int places = LEAST_PLACES;
  private final Consumer<IntArrayList> warming;

  /** Rows that are yet to be put into the table. */
  private final IntArrayList waiting = new IntArrayList();

  /** Random numbers for the next draws. */
  private final IntArrayList lots = new IntArrayList();

  private final IntArrayList upcoming = new IntArrayList();

  /** The sum of what was read ahead, which keeps those reads from being optimised away. */
  int readAhead;

  /** It tells {@code warming} the elements of the candidates that it may draw next. */
  CandidatePool(int width, boolean isWeighted, Consumer<IntArrayList> warming) {
    super(width, LEAST_PLACES);
    this.warming = warming;
    Arrays.fill(cells, FREE);
    weights = isWeighted ? new WeightTree() : null;
  }

  /** The sum of the weights, or else at least the number of the candidates. */
  double total() {
    int count = size + waiting.size() / width;
    return weights == null ? count : weights.total();
  }

  /** The place of a candidate, each with the chance of its weight over the total, or else -1. */
  int draw(RandomGenerator random) {
    if (weights != null) {
      return weights.draw(random);
    }
    int late = waiting.isEmpty() ? -1 : random.nextInt(size + waiting.size() / width) - size;
    if (late >= 0) {
      return drawWaiting(late);
    }
    while (true) {
      int place = places < LARGE ? random.nextInt(places) : nextLot(random);
      if (place >= 0 && cells[place * width] != FREE) {
        return place;
      }
    }
  }

  /** A waiting row counts only if it is not there already. */
  private int drawWaiting(int index) {
    int[] rows = waiting.toIntArray();
    waiting.size(index * width);
    flush();
    int before = size;
    put(rows, index * width, 1);
    boolean isNew = size > before;
    waiting.addElements(0, rows, index * width, rows.length - index * width);
    flush();
    return isNew ? placeOf(rows, index * width) : -1;
  }

  /** The few numbers that would favour the lower places give -1. */
  private int nextLot(RandomGenerator random) {
    if (lots.isEmpty()) {
      upcoming.clear();
      for (int i = 0; i < BATCH; i++) {
        lots.add(random.nextInt());
      }
      for (int i = 0; i < BATCH; i++) {
        readAhead += cells[scaled(lots.getInt(i)) * width];
      }
      for (int i = 0; i < BATCH; i++) {
        int offset = scaled(lots.getInt(i)) * width;
        upcoming.addElements(upcoming.size(), cells, offset, cells[offset] == FREE ? 0 : width);
      }
      warming.accept(upcoming);
    }
    int lot = lots.popInt();
    return Integer.toUnsignedLong(lot * places) < places
            && Integer.toUnsignedLong(lot * places) < (1L << Integer.SIZE) % places
        ? -1
        : scaled(lot);
  }

  private int scaled(int bits) {
    return (int) ((Integer.toUnsignedLong(bits) * places) >>> Integer.SIZE);
  }

  /** It scales with the table, so that rows keep their order when that is resized. */
  private int home(int[] values, int offset) {
    int hash = 0;
    for (int column = 0; column < width; column++) {
      hash = HashCommon.murmurHash3(hash + values[offset + column]);
    }
    return scaled(hash);
  }

  private int after(int place) {
    return place + 1 == places ? 0 : place + 1;
  }

  @Override
  void add(int[] row, double weight) {
    if (weights == null && places >= LARGE) {
      waiting.addElements(waiting.size(), row, 0, width);
    } else {
      put(row, 0, weight);
    }
    if (waiting.size() >= BATCH * width || places < LARGE || weights != null) {
      flush();
    }
  }

  private void flush() {
    int[] rows = waiting.elements();
    for (int offset = 0; offset < waiting.size(); offset += width) {
      readAhead += cells[home(rows, offset) * width];
    }
    for (int offset = 0; offset < waiting.size(); offset += width) {
      put(rows, offset, 1);
    }
    waiting.clear();
    if (size > places - places / 4) {
      retain(offset -> true);
    }
  }

  private int placeOf(int[] values, int offset) {
    int place = home(values, offset);
    while (cells[place * width] != FREE && !holds(place, values, offset)) {
      place = after(place);
    }
    return place;
  }

  private void put(int[] values, int offset, double weight) {
    int place = placeOf(values, offset);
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
    if (--size < places / 4 && places > LEAST_PLACES && waiting.isEmpty()) {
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
    places = Math.max(LEAST_PLACES, 2 * size + (waiting.isEmpty() ? 0 : LARGE));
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
