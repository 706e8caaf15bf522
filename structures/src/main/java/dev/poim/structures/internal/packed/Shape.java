package dev.poim.structures.internal.packed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fact with holes. Two shapes of one {@link Shapes} are equal only if they are the same object.
 */
final class Shape<A> {
  final int id;
  final int relation;

  /** For each column, the number of its hole in the order of first use, or -1 for a constant. */
  final int[] holes;

  final List<@Nullable A> constants;
  final int width;

  /** It depends on the content alone, where the id also depends on the order of events. */
  final long hash;

  Shape(int id, int relation, int[] holes, List<@Nullable A> constants, long hash) {
    this.id = id;
    this.relation = relation;
    this.holes = holes;
    this.constants = constants;
    this.hash = hash;
    int most = -1;
    for (int hole : holes) {
      most = Math.max(most, hole);
    }
    this.width = most + 1;
  }
}
