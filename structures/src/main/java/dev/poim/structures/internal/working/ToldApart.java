package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The pairs of elements that a rule of a chase has told apart where it matched. If a merge joins
 * one of them later, the rule may have concluded too much.
 */
final class ToldApart {
  private static final int MOST_CELLS = 1 << 23;

  /** Pairs of registers. One that stands twice may have been compared with any constant. */
  private final IntArrayList registers = new IntArrayList();

  private final IntArrayList pairs = new IntArrayList();
  private final boolean comparesInside;
  private boolean isWhole = true;

  /**
   * Takes the groups of registers that tests read, and those that expressions read one by one.
   *
   * @param isOfMatch does a match fill a register? The conditions and inner rules fill the others
   */
  ToldApart(List<int[]> compared, IntPredicate isOfMatch) {
    List<int[]> groups = new ArrayList<>(compared);
    groups.add(
        compared.stream()
            .filter(group -> group.length == 1)
            .mapToInt(group -> group[0])
            .distinct()
            .toArray());
    for (int[] group : groups) {
      for (int i = 0; i < group.length; i++) {
        for (int j = group.length == 1 ? 0 : i + 1; j < group.length; j++) {
          registers.add(group[i]);
          registers.add(group[j]);
        }
      }
    }
    comparesInside = !compared.stream().flatMapToInt(Arrays::stream).allMatch(isOfMatch);
  }

  void note(int[] match) {
    isWhole &= !comparesInside && pairs.size() < MOST_CELLS;
    for (int at = 0; isWhole && at < registers.size(); at++) {
      pairs.add(match[registers.getInt(at)]);
    }
  }

  /** Has it failed to note some pair? Then any merge of its sorts may have joined that. */
  boolean hasGaps() {
    return !isWhole;
  }

  boolean isUndoneIn(ChaseGraph<?> graph) {
    for (int at = 0; at < pairs.size(); at += 2) {
      int one = pairs.getInt(at);
      int other = pairs.getInt(at + 1);
      int root = graph.classes.find(one);
      boolean isAlone =
          registers.getInt(at % registers.size()) == registers.getInt((at + 1) % registers.size());
      if (isAlone
          ? root != one && graph.working.elements.isFixed(root)
          : one != other && root == graph.classes.find(other)) {
        return true;
      }
    }
    return false;
  }
}
