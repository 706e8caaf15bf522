package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.store.ElementMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A function of element numbers that is computed once for each. Not for use by two threads. */
public final class ElementCache<T> implements IntFunction<T> {
  private final IntFunction<T> function;
  private final ElementMap places = new ElementMap();
  private final List<T> results = new ArrayList<>();

  public ElementCache(IntFunction<T> function) {
    this.function = function;
  }

  @Override
  public T apply(int element) {
    int place = places.get(element);
    if (place == ElementMap.ABSENT) {
      results.add(function.apply(element));
      place = results.size() - 1;
      places.put(element, place);
    }
    return results.get(place);
  }
}
