package dev.poim.structures.internal.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the shapes that a search meets, for all its threads. */
final class Shapes<A> {
  private final List<Shape<A>> byId = new ArrayList<>();
  private final Map<Long, Shape<A>> byHash = new HashMap<>();

  synchronized Shape<A> get(int id) {
    return byId.get(id);
  }

  /** It takes over its arguments. */
  synchronized Shape<A> of(int relation, int[] holes, List<@Nullable A> constants) {
    long hash = Mixing.mix(relation + 1L);
    for (int column = 0; column < holes.length; column++) {
      A constant = constants.get(column);
      hash = Mixing.mix(hash + holes[column]);
      if (constant != null) {
        hash = Mixing.text(Mixing.text(hash, constant.toString()), constant.getClass().getName());
      }
    }
    // Constants that print alike still get different hashes.
    for (; ; hash = Mixing.mix(hash + 1)) {
      Shape<A> known = byHash.get(hash);
      if (known == null) {
        Shape<A> shape = new Shape<>(byId.size(), relation, holes, constants, hash);
        byId.add(shape);
        byHash.put(hash, shape);
        return shape;
      }
      if (known.relation == relation
          && Arrays.equals(known.holes, holes)
          && known.constants.equals(constants)) {
        return known;
      }
    }
  }
}
