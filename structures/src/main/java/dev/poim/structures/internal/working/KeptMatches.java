package dev.poim.structures.internal.working;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a rule from step to step, with some that are matches no longer. A change only adds
 * to them; a stale one is dropped when it is met, so a deletion costs nothing. Their number is
 * bounded by the size of the graph.
 */
final class KeptMatches<C extends Candidates> {
  private static final int A_FACT = 4;
  private static final int ALWAYS_KEPT = 1 << 14;
  private static final int FEW = 64;
  private static final double LEAST_STALE_SHARE = 1.0 / 32;

  final C candidates;

  private final WorkingGraph<?> graph;
  private final Triggers triggers;
  private final Frame.Atom[] atoms;
  private final List<Frame.Check> checks;
  private final int[] registers;

  /** The registers of the rule's variables. */
  private final int[] slots;

  private final int[] row;
  private final ChangeQueue queue;
  private final ToDoubleFunction<int[]> weight;
  private final Predicate<int[]> offer = this::offer;

  /** Matches that wait for an element to lose a fact, each after that element. */
  private @Nullable Tuples blocked;

  private long purgeAt = FEW;

  /**
   * Dropping the stale in one pass is far cheaper than meeting each, so that is done once this
   * share has been met.
   */
  private double staleShare = LEAST_STALE_SHARE;

  private int staleMet;

  KeptMatches(
      WorkingGraph<?> graph,
      Frame root,
      Triggers triggers,
      int[] registers,
      IntFunction<C> ofWidth,
      ToDoubleFunction<int[]> weight) {
    this.graph = graph;
    this.triggers = triggers;
    this.registers = registers;
    this.weight = weight;
    this.atoms =
        root.atoms.stream()
            .sorted(Comparator.comparingInt(atom -> atom.slots.length))
            .toArray(Frame.Atom[]::new);
    this.checks = root.checks;
    this.slots = root.own.stream().toArray();
    this.row = new int[slots.length + 1];
    this.queue = new ChangeQueue(graph);
    this.candidates = ofWidth.apply(Math.max(1, slots.length));
  }

  /** Lists the matches, unless they are too many. */
  boolean start(Search all) {
    triggers.subscribe(queue);
    boolean fits = !all.run(registers, offer);
    purgeAt = FEW + 2L * candidates.size;
    return fits;
  }

  void stop() {
    graph.stopListening(queue);
  }

  /** Takes in the changes since the last time, unless those or the matches are too many. */
  boolean update() {
    if (queue.isLost || (queue.length > 0 && triggers.run(queue, registers, offer))) {
      return false;
    }
    if (blocked != null) {
      unblock(blocked);
    }
    queue.length = 0;
    if (candidates.size > purgeAt || staleMet > FEW + staleShare * candidates.size) {
      purge();
    }
    return true;
  }

  private void purge() {
    int before = candidates.size;
    int[] cells = candidates.cells;
    candidates.retain(offset -> holds(cells, offset));
    purgeAt = Math.min(FEW + 4L * candidates.size, (candidates.size + limit()) / 2);
    staleShare =
        candidates.size < before - before / 8 ? LEAST_STALE_SHARE : Math.min(4, 4 * staleShare);
    staleMet = 0;
  }

  private long limit() {
    return ALWAYS_KEPT + A_FACT * graph.size();
  }

  /** Tells whether there are too many now. */
  private boolean offer(int[] match) {
    row[0] = 0;
    for (int i = 0; i < slots.length; i++) {
      row[i] = match[slots[i]];
    }
    candidates.add(row, weight.applyAsDouble(match));
    graph.tick();
    return candidates.size > limit();
  }

  private void unblock(Tuples waiting) {
    for (int at = 0; at < queue.length; ) {
      int code = queue.entries[at++];
      for (int end = at + graph.tables[code / 2].arity; at < end; at++) {
        while (code % 2 == 0 && waiting.count(0, queue.entries[at]) > 0) {
          int first = waiting.first(0, queue.entries[at]);
          if (holds(waiting.cells, first + 1)) {
            offer(registers);
          }
          waiting.remove(first);
        }
      }
    }
  }

  /** Puts a former match into the registers, and tells whether it still is one. */
  private boolean holds(int[] cells, int offset) {
    graph.tick();
    for (int i = 0; i < slots.length; i++) {
      registers[slots[i]] = cells[offset + i];
    }
    for (Frame.Atom atom : atoms) {
      if (atom.table.hasLostRows() && !atom.table.contains(registers, atom.slots)) {
        return false;
      }
    }
    for (int i = 0; i < checks.size(); i++) {
      if (!checks.get(i).test().test(registers)) {
        return false;
      }
    }
    return true;
  }

  /** Puts a candidate into the registers, and drops it unless it is still a match. */
  boolean isMatch(int place) {
    boolean holds = holds(candidates.cells, place * candidates.width);
    if (!holds) {
      candidates.remove(place);
      staleMet++;
    }
    return holds;
  }

  /** Sets a candidate aside until an element loses a fact. */
  void block(int place, int element) {
    if (blocked == null) {
      blocked = Tuples.indexed(row.length, row.length);
      IntStream.range(0, graph.tables.length)
          .forEach(relation -> graph.listen(2 * relation, queue));
    }
    row[0] = element;
    System.arraycopy(candidates.cells, place * candidates.width, row, 1, slots.length);
    if (blocked.find(row) == Tuples.NONE) {
      blocked.add(row, 0);
    }
    candidates.remove(place);
    queue.isLost |= blocked.size() > limit();
  }
}
