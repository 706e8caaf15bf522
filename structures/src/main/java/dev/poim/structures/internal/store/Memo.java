package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A function of ids that keeps its recent results, in a table of bounded size. */
public final class Memo<T> implements IntFunction<T> {
  private static final int MOST_ENTRIES = 1 << 18;

  private final IntFunction<T> function;
  private final int[] ids;
  private final List<@Nullable T> results;

  public Memo(int expectedIds, IntFunction<T> function) {
    this.function = function;
    this.ids = new int[HashCommon.nextPowerOfTwo(Math.min(MOST_ENTRIES, expectedIds + 1))];
    this.results = new ArrayList<>(Collections.nCopies(ids.length, null));
  }

  @Override
  public T apply(int id) {
    int entry = id & (ids.length - 1);
    T result = results.get(entry);
    if (result == null || ids[entry] != id) {
      result = function.apply(id);
      ids[entry] = id;
      results.set(entry, result);
    }
    return result;
  }
}
