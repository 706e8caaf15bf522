package dev.poim.structures.internal.working;

import dev.poim.structures.internal.store.Mapping;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A rule that says that a relation is transitive. Joined with itself, a chain of n has n³ matches.
 * Here the first of the two facts is a <em>step</em>, one that the rule has not made, which gives
 * the same closure from n².
 */
final class TransitiveRule {
  private final ChaseGraph<?> graph;
  private final ChaseTable steps;
  private final ChaseTable table;
  private final BitSet made = new BitSet();

  /** Does no further fact say which relation is meant? The rule could make such a one itself. */
  private final boolean isPlain;

  private final GrowingJoin findSteps;
  private final GrowingJoin extend;
  private final Predicate<int[]> keepStep;
  private final Predicate<int[]> conclude;

  private TransitiveRule(
      ChaseGraph<?> graph, Conclusion<?> conclusion, Frame.Atom first, Frame.Atom second) {
    this.graph = graph;
    Frame frame = conclusion.frame;
    table = graph.tables.get(first.relation);
    steps = graph.privateTable(table);
    table.marks.add(made);
    List<Frame.Atom> others = frame.atoms.stream().filter(atom -> atom != second).toList();
    isPlain = others.size() == 1;
    findSteps =
        new GrowingJoin(
            graph,
            others,
            others.stream().map(atom -> graph.tables.get(atom.relation)).toList(),
            frame);
    extend = new GrowingJoin(graph, List.of(first, second), List.of(steps, table), frame);
    keepStep =
        match -> {
          if (!made.get(table.number(table.all.find(match, first.slots)))) {
            graph.addPrivately(steps, Mapping.map(first.slots, slot -> match[slot]));
          }
          return false;
        };
    conclusion.onNewRow(row -> made.set(table.number(row)));
    conclude =
        match -> {
          conclusion.drawLater(match);
          return false;
        };
  }

  /**
   * None unless it is one. Its other facts may only say which relation is meant.
   *
   * @param head the registers of the only fact that it creates
   */
  static Option<TransitiveRule> of(
      ChaseGraph<?> graph, Conclusion<?> conclusion, int relation, int[] head) {
    Frame frame = conclusion.frame;
    List<Frame.Atom> same =
        frame.atoms.stream()
            .filter(atom -> atom.relation == relation && atom.keyLength == head.length)
            .toList();
    for (Frame.Atom first : same) {
      for (Frame.Atom second : same) {
        int[] differing =
            IntStream.range(0, head.length)
                .filter(
                    column ->
                        first.slots[column] != second.slots[column]
                            || first.slots[column] != head[column])
                .toArray();
        if (differing.length == 2
            && frame.checks.isEmpty()
            && (isChain(frame, first, second, head, differing[0], differing[1])
                || isChain(frame, first, second, head, differing[1], differing[0]))) {
          return Option.some(new TransitiveRule(graph, conclusion, first, second));
        }
      }
    }
    return Option.none();
  }

  private static boolean isChain(
      Frame frame, Frame.Atom first, Frame.Atom second, int[] head, int from, int to) {
    BitSet links = Frame.setOf(first.slots[from], first.slots[to], second.slots[to]);
    BitSet known = Frame.setOf(first.slots);
    known.or(links);
    known.and(frame.own);
    return first.slots[to] == second.slots[from]
        && head[from] == first.slots[from]
        && head[to] == second.slots[to]
        && links.cardinality() == 3
        && links.stream().allMatch(frame.own::get)
        && known.equals(frame.own)
        && frame.atoms.stream()
                .flatMapToInt(atom -> Arrays.stream(atom.slots))
                .filter(links::get)
                .count()
            == 4;
  }

  void watch() {
    findSteps.watch();
    extend.watch();
  }

  void run(boolean isWhole, int[] registers) {
    if (isWhole || !isPlain || !table.hasOnlyRecentRowsIn(made)) {
      findSteps.run(isWhole, registers, keepStep);
    }
    steps.showAdded(graph.working.elements.count());
    extend.run(isWhole, registers, conclude);
  }
}
