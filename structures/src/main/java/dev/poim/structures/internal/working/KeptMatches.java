package dev.poim.structures.internal.working;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a rule from step to step, with some that are matches no longer. A change only adds
 * to them; a stale one is dropped when it is drawn, so a deletion costs nothing. Their number is
 * bounded by the size of the graph.
 */
final class KeptMatches {
  private static final int A_FACT = 4;
  private static final int ALWAYS_KEPT = 1 << 14;
  private static final int FEW = 64;

  private final WorkingGraph<?> graph;
  private final Triggers triggers;
  private final Search check;
  private final int[] registers;

  /** The registers of the rule's variables. */
  private final int[] slots;

  private final int[] row;
  private final ChangeQueue queue;
  private final Tuples candidates;
  private final @Nullable ToDoubleFunction<int[]> weight;
  private final WeightTree weights = new WeightTree();
  private final Predicate<int[]> offer = this::offer;

  /** Matches that wait for an element to lose a fact, each after that element. */
  private @Nullable Tuples blocked;

  private int purgeAt = FEW;
  private int cursor;

  KeptMatches(
      WorkingGraph<?> graph,
      Frame root,
      Triggers triggers,
      int[] registers,
      @Nullable ToDoubleFunction<int[]> weight) {
    this.graph = graph;
    this.triggers = triggers;
    this.registers = registers;
    this.weight = weight;
    this.check = Search.in(graph, root, new BitSet());
    this.slots = root.own.stream().toArray();
    this.row = new int[slots.length + 1];
    this.queue = new ChangeQueue(graph);
    this.candidates = Tuples.hashed(Math.max(1, slots.length));
  }

  /** Lists the matches, unless they are too many. */
  boolean start(Search all) {
    triggers.subscribe(queue);
    boolean fits = !all.run(registers, offer);
    purgeAt = FEW + 2 * size();
    return fits;
  }

  void stop() {
    graph.stopListening(queue);
  }

  /** Takes in the changes since the last time, unless those or the matches are too many. */
  boolean update() {
    if (queue.length == 0) {
      return !queue.isLost;
    }
    if (queue.isLost || triggers.run(queue, registers, offer)) {
      return false;
    }
    if (blocked != null) {
      unblock(blocked);
    }
    queue.length = 0;
    if (size() > purgeAt) {
      purge();
    }
    return true;
  }

  private long limit() {
    return ALWAYS_KEPT + A_FACT * graph.size();
  }

  /** Tells whether there are too many now. */
  private boolean offer(int[] match) {
    for (int i = 0; i < slots.length; i++) {
      row[i] = match[slots[i]];
    }
    row[slots.length] = 0;
    int found = candidates.find(row);
    found = found != Tuples.NONE ? found : candidates.add(row, 0);
    if (weight != null) {
      weights.set(candidates.number(found), weight.applyAsDouble(match));
    }
    graph.tick();
    return size() > limit();
  }

  private void purge() {
    for (int index = size() - 1; index >= 0; index--) {
      isMatch(candidates.row(index));
    }
    purgeAt = (int) Math.min(FEW + 4L * size(), (size() + limit()) / 2);
  }

  private void unblock(Tuples waiting) {
    for (int at = 0; at < queue.length; ) {
      int code = queue.entries[at++];
      for (int end = at + graph.tables[code / 2].arity; at < end; at++) {
        while (code % 2 == 0 && waiting.count(0, queue.entries[at]) > 0) {
          int first = waiting.first(0, queue.entries[at]);
          for (int i = 0; i < slots.length; i++) {
            registers[slots[i]] = waiting.cells[first + 1 + i];
          }
          waiting.remove(first);
          check.run(registers, offer);
        }
      }
    }
  }

  int size() {
    return candidates.size();
  }

  /** The sum of the weights, or else the number of the candidates. */
  double total() {
    return weight == null ? size() : weights.total();
  }

  int draw(RandomGenerator random) {
    return weight == null
        ? candidates.row(random.nextInt(size()))
        : candidates.numbered(weights.draw(random));
  }

  /** The latest candidates have the highest indexes. */
  int at(int index) {
    return candidates.row(index);
  }

  /** Puts the candidates that were passed over on the way to an index before all the others. */
  void demoteAbove(int index) {
    for (int above = size() - 1; above > index && index > 0; above--) {
      candidates.swap(above, cursor++ % index);
    }
    cursor %= Math.max(1, index);
  }

  /** Puts a candidate into the registers, and drops it unless it is still a match. */
  boolean isMatch(int candidate) {
    for (int i = 0; i < slots.length; i++) {
      registers[slots[i]] = candidates.cells[candidate + i];
    }
    boolean holds = check.exists(registers);
    if (!holds) {
      drop(candidate);
    }
    return holds;
  }

  void drop(int candidate) {
    if (weight != null) {
      weights.set(candidates.number(candidate), 0);
    }
    candidates.remove(candidate);
  }

  /** Sets a candidate aside until an element loses a fact. */
  void block(int candidate, int element) {
    if (blocked == null) {
      blocked = Tuples.indexed(row.length, row.length);
      IntStream.range(0, graph.tables.length)
          .forEach(relation -> graph.listen(2 * relation, queue));
    }
    row[0] = element;
    System.arraycopy(candidates.cells, candidate, row, 1, slots.length);
    if (blocked.find(row) == Tuples.NONE) {
      blocked.add(row, 0);
    }
    drop(candidate);
    queue.isLost |= blocked.size() > limit();
  }
}
