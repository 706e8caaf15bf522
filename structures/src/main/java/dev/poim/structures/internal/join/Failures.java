package dev.poim.structures.internal.join;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The subtrees that a search has found empty, each under the values that made it so. */
final class Failures {
  private static final int MOST_REMEMBERED = 1 << 20;

  private final Plan plan;
  private final Set<IntArrayList> known = new HashSet<>();
  private final BitSet levels = new BitSet();

  Failures(Plan plan) {
    this.plan = plan;
  }

  void add(int level, int[] values) {
    int[] context = plan.dependencies.context(level);
    if (context != null && known.size() < MOST_REMEMBERED) {
      known.add(key(level, context, values));
      levels.set(level);
    }
  }

  boolean contains(int level, int[] values) {
    return levels.get(level)
        && known.contains(key(level, requireNonNull(plan.dependencies.context(level)), values));
  }

  void clear() {
    if (!known.isEmpty()) {
      known.clear();
      levels.clear();
    }
  }

  private IntArrayList key(int level, int[] context, int[] values) {
    IntArrayList key = new IntArrayList(context.length + 1);
    key.add(level);
    for (int earlier : context) {
      key.add(HashCommon.mix(values[plan.order[earlier]]));
    }
    return key;
  }
}
