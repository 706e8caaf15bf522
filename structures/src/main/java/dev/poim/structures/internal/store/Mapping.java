package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function on ids that lists some and leaves the others as they are. So the inclusion of a large
 * graph costs nothing. Immutable.
 */
public final class Mapping implements IntUnaryOperator {
  public static final Mapping IDENTITY = of(IntArrays.EMPTY_ARRAY, IntArrays.EMPTY_ARRAY);

  private final Positions keys;
  private final int[] values;
  private final boolean total;

  /** A rule's arrow meets the same keys at each match. A race for this only repeats the search. */
  private @Nullable Located lastLocated;

  private static final class Located {
    final Positions among;
    final int[] positions;

    Located(Positions among, int[] positions) {
      this.among = among;
      this.positions = positions;
    }
  }

  private Mapping(Positions keys, int[] values, boolean total) {
    this.keys = keys;
    this.values = values;
    this.total = total;
  }

  /** Takes over the arrays. A key may be repeated with the same value. */
  public static Mapping of(int[] keys, int[] values) {
    return new Mapping(new Positions(keys), values, false);
  }

  /** Lists every element of a store; {@code values} follows the order of its elements. */
  public static Mapping on(Store<?> source, int[] values) {
    return new Mapping(source.layout().positions, values, true);
  }

  public static Mapping on(Store<?> source, IntUnaryOperator function) {
    return on(source, map(source.elements(), function));
  }

  public static int[] map(int[] ids, IntUnaryOperator function) {
    int[] images = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      images[i] = function.applyAsInt(ids[i]);
    }
    return images;
  }

  public int size() {
    return keys.ids.length;
  }

  public int key(int entry) {
    return keys.ids[entry];
  }

  public int value(int entry) {
    return values[entry];
  }

  @Override
  public int applyAsInt(int id) {
    int entry = keys.of(id);
    return entry < 0 ? id : values[entry];
  }

  public boolean lists(int id) {
    return keys.of(id) >= 0;
  }

  /** Are the entries those of a store's elements, in their order? A "no" may be too cautious. */
  public boolean listsAllOf(Store<?> store) {
    return total && keys.ids == store.elements();
  }

  /** The images of a store's elements, in their order. The array may be shared. */
  public int[] imagesOf(Store<?> store) {
    int[] ids = store.elements();
    return listsAllOf(store) ? values : applyAll(ids, keys.ofAll(ids));
  }

  /** Where those images stand among the elements of the target. The array may be shared. */
  public int[] imagePositions(Store<?> source, Store<?> target) {
    Positions among = target.layout().positions;
    return listsAllOf(source) ? locateValues(among) : among.ofAll(imagesOf(source));
  }

  private int[] locateValues(Positions among) {
    Located known = lastLocated;
    if (known != null && known.among == among) {
      return known.positions;
    }
    int[] positions = among.ofAll(values);
    if (Math.max(values.length, among.ids.length) <= FactPositions.MOST_KEPT) {
      lastLocated = new Located(among, positions);
    }
    return positions;
  }

  private int[] applyAll(int[] ids, int[] entries) {
    int[] images = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      images[i] = entries[i] < 0 ? ids[i] : values[entries[i]];
    }
    return images;
  }

  /** The composite on the elements of {@code source}, at the cost of the smaller description. */
  public Mapping andThen(Mapping next, Store<?> source) {
    if (total || next.size() == 0) {
      return next.size() == 0
          ? this
          : new Mapping(keys, next.applyAll(values, locateValues(next.keys)), true);
    }
    if (source.size() <= next.size()) {
      return on(source, id -> next.applyAsInt(applyAsInt(id)));
    }
    IntArrayList moved = new IntArrayList(keys.ids);
    for (int key : next.keys.ids) {
      if (!lists(key) && source.contains(key)) {
        moved.add(key);
      }
    }
    int[] listed = moved.toIntArray();
    return of(listed, map(listed, id -> next.applyAsInt(applyAsInt(id))));
  }
}
