package dev.poim.structures.internal.working;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the solutions of some facts, or only those that use a recent row: semi-naive evaluation.
 */
final class GrowingJoin {
  private final ChaseGraph<?> graph;
  private final List<Frame.Atom> atoms;
  private final List<ChaseTable> tables;
  private final Frame frame;
  private final BitSet free;
  private final Search whole;
  private final @Nullable Search[] fromRecent;

  /** Each fact reads the table beside it. The conditions are those of the frame. */
  GrowingJoin(ChaseGraph<?> graph, List<Frame.Atom> atoms, List<ChaseTable> tables, Frame frame) {
    this.graph = graph;
    this.atoms = atoms;
    this.tables = tables;
    this.frame = frame;
    this.free = (BitSet) frame.own.clone();
    free.and(Frame.setOf(atoms.stream().flatMapToInt(atom -> Arrays.stream(atom.slots)).toArray()));
    this.whole = search(-1);
    this.fromRecent = new Search[atoms.size()];
  }

  private Search search(int recent) {
    return new Search(
        graph.working,
        IntStream.range(0, atoms.size())
            .mapToObj(
                index ->
                    new Frame.Atom(
                        atoms.get(index).relation,
                        index == recent ? tables.get(index).recent : tables.get(index).all,
                        atoms.get(index).slots,
                        atoms.get(index).keyLength))
            .toList(),
        frame.checks,
        frame.paths,
        free);
  }

  void watch() {
    tables.forEach(table -> table.isWatched = true);
  }

  /** Tells whether the sink said to stop. A solution may come once for each of its recent rows. */
  boolean run(boolean isWhole, int[] registers, Predicate<int[]> sink) {
    if (isWhole) {
      return whole.run(registers, sink);
    }
    for (int index = 0; index < fromRecent.length; index++) {
      if (tables.get(index).recent.size() > 0) {
        Search search = fromRecent[index] == null ? search(index) : fromRecent[index];
        fromRecent[index] = search;
        if (search.run(registers, sink)) {
          return true;
        }
      }
    }
    return false;
  }
}
