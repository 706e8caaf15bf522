package dev.poim.structures.internal.iso;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The canonical labelling, for a caller that has its facts as numbers already. */
public final class CanonicalOrder {
  private CanonicalOrder() {}

  /** The elements by label. The arguments are those of an {@link Incidence}. */
  public static int[] of(int elements, int[] colours, IntArrayList edges) {
    return Skeleton.components(new Incidence(elements, colours, edges), vertex -> vertex).stream()
        .flatMapToInt(component -> Arrays.stream(component.elements))
        .toArray();
  }
}
