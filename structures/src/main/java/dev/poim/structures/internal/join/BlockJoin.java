package dev.poim.structures.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The join of a tree-shaped plan, a block of solutions at a time. It finds what a {@link Join}
 * does, in the same order, but its short loops let the processor wait for many cache misses at
 * once. Not for use by two threads.
 *
 * <p>The trunk is the levels up to the last that can fail. Those after it only multiply, so each
 * reader gets just the ones that it needs.
 */
final class BlockJoin {
  /** It remembers no failure, so a longer trunk could meet one dead end too many times. */
  private static final int LONGEST_TRUNK = 3;

  private static final int MOST_LEVELS = 32;

  private final Plan plan;
  private final List<AtomRows> atoms = new ArrayList<>();
  private final List<BlockLevel> trunk = new ArrayList<>();

  /** Takes some solutions, as one column for each of the slots that it asked for. */
  interface Reader {
    void read(int[][] columns, int rows);
  }

  BlockJoin(Plan plan) {
    this.plan = plan;
    for (int index = 0; index < plan.query.atoms.size(); index++) {
      atoms.add(new AtomRows(plan, index));
    }
    for (int level = 0, length = trunkLength(plan); level < length; level++) {
      trunk.add(level(level, level == 0 ? null : trunk.get(level - 1)));
    }
  }

  /** Can it run a plan, of which one witness is enough for the levels after some level? */
  static boolean suits(Plan plan, int lastNeeded) {
    if (!plan.isHeavy() || plan.order.length > MOST_LEVELS) {
      return false;
    }
    int[] drivers = new int[plan.order.length];
    for (Query.Atom atom : plan.query.atoms) {
      int previous = -2;
      for (int column : plan.columnsOf(atom)) {
        int level = plan.levelOf[atom.slots[column]];
        if (!atom.table.isFlat() || level == -1 || (level >= 0 && level == previous)) {
          return false;
        }
        if (previous >= 0) {
          drivers[level]++;
        }
        previous = level;
      }
    }
    return Arrays.stream(drivers).skip(1).allMatch(count -> count == 1)
        && plan.query.guards.stream().allMatch(guard -> plan.lastLevel(guard.slots) >= 0)
        && trunkLength(plan) <= Math.min(LONGEST_TRUNK, lastNeeded + 1);
  }

  private static int trunkLength(Plan plan) {
    int last = 0;
    BitSet seen = new BitSet();
    for (Query.Atom atom : plan.query.atoms) {
      for (int slot : atom.slots) {
        last = seen.get(slot) ? Math.max(last, plan.levelOf[slot]) : last;
        seen.set(slot);
      }
    }
    for (Guard guard : plan.query.guards) {
      last = Math.max(last, plan.lastLevel(guard.slots));
    }
    return last + 1;
  }

  /** The atoms that hold a slot: the one that an earlier level narrows, then the shortest. */
  private List<AtomRows> holding(int slot) {
    return atoms.stream()
        .filter(atom -> atom.columnOf(slot) >= 0)
        .sorted(
            Comparator.comparingInt(
                atom -> atom.columnOf(slot) > atom.firstFree ? -1 : atom.rows.size()))
        .toList();
  }

  private BlockLevel level(int level, @Nullable BlockLevel above) {
    List<AtomRows> holding = holding(plan.order[level]);
    return new BlockLevel(
        plan.query,
        plan.order[level],
        above,
        holding.get(0),
        holding.subList(1, holding.size()),
        plan.query.guards.stream().filter(guard -> plan.lastLevel(guard.slots) == level).toList());
  }

  /**
   * Adds a reader of some slots.
   *
   * @param told the slots in which two solutions must differ to be sure that it gets both
   */
  void onBlock(int[] slots, int[] told, Reader reader) {
    BlockLevel last = trunk.get(trunk.size() - 1);
    for (int level = trunk.size(); level < plan.order.length; level++) {
      AtomRows atom = holding(plan.order[level]).get(0);
      int column = atom.columnOf(plan.order[level]);
      if (Arrays.stream(told).anyMatch(slot -> atom.columnOf(slot) >= column)) {
        last = level(level, last);
      }
    }
    BlockLevel block = last;
    int[][] columns = new int[slots.length][];
    block.onBlock(
        () -> {
          Arrays.setAll(columns, i -> block.read(slots[i]));
          reader.read(columns, block.size());
        });
  }

  /** Runs through a range of the first level's values. */
  void run(int from, int to) {
    for (AtomRows atom : atoms) {
      if (atom.rows.size() == 0) {
        return;
      }
    }
    trunk.get(0).start(from, to);
  }
}
