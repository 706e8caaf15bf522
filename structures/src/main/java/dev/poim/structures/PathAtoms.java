package dev.poim.structures;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Table;
import java.util.Arrays;

/**
 * Where only a path connects two parts of a pattern, testing it would try every pair of their
 * matches. So the pairs that it connects are listed, from the end with fewer candidates, and joined
 * like a relation.
 */
final class PathAtoms {
  /** More pairs than this, in all or for each fact, are not kept. The path is then a test. */
  private static final long MOST_PAIRS = 1 << 26;

  private static final long MOST_PAIRS_A_FACT = 1 << 8;

  private PathAtoms() {}

  /** Tells whether it has added the path to a query, which has no parameter. */
  static boolean addTo(Query query, Reachability<?> paths, int from, int to, long facts) {
    boolean isFromFree = !query.isConstant(from);
    boolean isToFree = !query.isConstant(to);
    if ((!isFromFree && !isToFree) || query.connects(from, to)) {
      return false;
    }
    int[] sources = isToFree ? query.candidates(from) : null;
    int[] targets = isFromFree ? query.candidates(to) : null;
    boolean isForward = targets == null || (sources != null && sources.length <= targets.length);
    int[] ends = isForward ? targets : sources;
    IdSet wanted = new IdSet();
    Arrays.stream(ends == null ? new int[0] : ends).forEach(wanted::add);
    Rows pairs = new Rows(2, 0);
    int[] pair = new int[2];
    long[] room = {Math.min(MOST_PAIRS, MOST_PAIRS_A_FACT * facts)};
    for (int start : requireNonNull(isForward ? sources : targets)) {
      pair[isForward ? 0 : 1] = start;
      paths.forEachEnd(
          start,
          isForward,
          end -> {
            if (ends == null || wanted.contains(end)) {
              pair[isForward ? 1 : 0] = end;
              pairs.add(pair);
              room[0]--;
            }
          });
      if (room[0] < 0) {
        return false;
      }
    }
    query.require(Table.of(pairs.toRun()), new int[] {from, to});
    return true;
  }
}
