package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Ids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A join that takes a block of solutions at a time through each level. It finds what a {@link Join}
 * does, in the same order, but its short loops let the processor wait for many cache misses at
 * once. Not for use by two threads.
 *
 * <p>The trunk is the levels up to the last that can fail. Those after it only multiply, so each
 * reader gets just the ones that it needs, and for the others a weight.
 */
final class BlockJoin {
  /**
   * It remembers no failure, so a longer trunk could meet one dead end too many times, unless a
   * sample says otherwise.
   */
  private static final int LONGEST_TRUNK = 3;

  private static final int LONGEST_CYCLIC_TRUNK = 5;
  private static final int MOST_STEPS_A_ROW = 50;
  private static final int MOST_LEVELS = 32;

  /** So many of its steps cost as much as one of a {@link Join}. */
  private static final int SPEED_UP = 3;

  private static final int[] IN_ORDER = IntStream.range(0, Registers.BLOCK).toArray();
  private static final int[] FIRST_ROW = new int[Registers.BLOCK];

  private final Plan plan;
  private final List<AtomRows> atoms = new ArrayList<>();
  private final int origin;
  private final Registers input;
  private final BlockLevel given;
  private final BlockLevel trunk;
  private int firstValue;
  private int endValue = Ids.END;

  BlockJoin(Plan plan) {
    this.plan = plan;
    this.origin = plan.query.values.length + 2 * plan.query.atoms.size();
    int[] defaults = Arrays.copyOf(plan.query.values, origin + 1);
    List<BlockLevel.Probe> probes = new ArrayList<>();
    for (Query.Atom atom : plan.query.atoms) {
      AtomRows rows = AtomRows.of(plan, atom);
      atoms.add(rows);
      defaults[range(rows)] = rows.rows.from();
      defaults[range(rows) + 1] = rows.rows.to();
      for (int column = rows.firstFree;
          column < rows.slots.length && plan.levelOf[rows.slots[column]] < 0;
          column++) {
        probes.add(new BlockLevel.Probe(rows, column, range(rows)));
      }
    }
    input = new Registers(defaults);
    input.declare(origin);
    for (int slot = 0; slot < plan.levelOf.length; slot++) {
      if (plan.query.values[slot] == Query.PARAMETER) {
        input.declare(slot);
      }
    }
    given = new BlockLevel(plan.query, input, new int[0], probes, guardsAt(-1));
    BlockLevel last = given;
    for (int level = 0, length = plan.trunkLength(); level < length; level++) {
      last = level(level, last);
    }
    trunk = last;
  }

  /**
   * Is it the better way to run a plan some number of times, where one witness is enough for the
   * levels after some level?
   */
  static boolean suits(Plan plan, int lastNeeded, double runs) {
    if (!plan.isHeavy(runs) || plan.order.length > MOST_LEVELS) {
      return false;
    }
    int length = plan.trunkLength();
    double cost = plan.expected.costOfFirst(length);
    double rows = plan.expected.solutions();
    for (Query.Atom atom : plan.query.atoms) {
      if (!atom.table.isFlat() && atom.table.size() > runs * plan.cost) {
        return false;
      }
      rows += atom.table.size();
    }
    return plan.expected.isSampled
        ? (length <= (plan.isCyclic() ? LONGEST_CYCLIC_TRUNK : LONGEST_TRUNK)
                || cost <= MOST_STEPS_A_ROW * rows)
            && (length <= lastNeeded + 1 || cost <= SPEED_UP * plan.cost)
        : length <= Math.min(LONGEST_TRUNK, lastNeeded + 1);
  }

  private int range(AtomRows atom) {
    return plan.query.values.length + 2 * atoms.indexOf(atom);
  }

  private List<Guard> guardsAt(int level) {
    List<Guard> guards = new ArrayList<>();
    for (Guard guard : plan.query.guards) {
      if (plan.lastLevel(guard.slots) == level) {
        guards.add(guard);
      }
    }
    return guards;
  }

  /**
   * The atoms that hold a slot: those that earlier levels have narrowed, latest first, and then the
   * shortest.
   */
  private List<AtomRows> holding(int slot) {
    List<AtomRows> holding = new ArrayList<>();
    for (AtomRows atom : atoms) {
      if (atom.columnOf(slot) >= 0) {
        holding.add(atom);
      }
    }
    holding.sort(
        Comparator.comparingInt(
            atom ->
                isNarrowed(atom, slot)
                    ? -2 - plan.levelOf[atom.slots[atom.columnOf(slot) - 1]]
                    : atom.rows.size()));
    return holding;
  }

  private static boolean isNarrowed(AtomRows atom, int slot) {
    return atom.columnOf(slot) > atom.firstFree;
  }

  private BlockLevel level(int level, BlockLevel above) {
    int slot = plan.order[level];
    List<AtomRows> holding = holding(slot);
    AtomRows driver = holding.get(0);
    AtomRows second = holding.size() > 1 ? holding.get(1) : null;
    boolean intersects = second != null && isNarrowed(second, slot);
    List<BlockLevel.Probe> probes = new ArrayList<>();
    for (AtomRows atom : holding) {
      int first = atom.columnOf(slot);
      boolean isListed = atom == driver || (atom == second && intersects && atom.isLast(first));
      for (int column = isListed ? first + 1 : first;
          column < atom.slots.length && atom.slots[column] == slot;
          column++) {
        probes.add(new BlockLevel.Probe(atom, column, range(atom)));
      }
    }
    int range = range(driver);
    BlockLevel next =
        new BlockLevel(
            plan.query,
            above.block,
            driver.isLast(driver.columnOf(slot))
                ? new int[] {slot}
                : new int[] {slot, range, range + 1},
            probes,
            guardsAt(level));
    Registers rows = above.block;
    if (second != null && intersects) {
      Intersections shared = new Intersections(driver, second, slot, range, next);
      int other = range(second);
      above.onBlock(
          () ->
              shared.list(
                  rows.read(range),
                  rows.read(range + 1),
                  rows.read(other),
                  rows.read(other + 1),
                  rows.size()));
    } else {
      Candidates candidates = new Candidates(driver, slot, range, next);
      above.onBlock(
          () -> {
            if (level == 0 && (firstValue > 0 || endValue < Ids.END)) {
              candidates.list(driver.rowOf(firstValue), driver.rowOf(endValue), second);
            } else {
              candidates.list(rows.read(range), rows.read(range + 1), rows.size(), second);
            }
          });
    }
    return next;
  }

  /**
   * Adds a reader of some slots.
   *
   * @param told the slots in which two solutions must differ to be sure that it gets both
   * @param weighs should it learn how many solutions each row stands for?
   */
  void onBlock(int[] slots, int[] told, boolean weighs, BlockReader reader) {
    BlockLevel last = trunk;
    List<AtomRows> multiplying = new ArrayList<>();
    for (int level = plan.trunkLength(); level < plan.order.length; level++) {
      AtomRows atom = holding(plan.order[level]).get(0);
      int column = atom.columnOf(plan.order[level]);
      boolean isTold = level == 0 && plan.query.isClosed();
      for (int slot : told) {
        isTold |= atom.columnOf(slot) >= column;
      }
      if (isTold) {
        last = level(level, last);
      } else if (weighs && atom.isLast(column)) {
        multiplying.add(atom);
      }
    }
    Registers block = last.block;
    int[][] columns = new int[slots.length][];
    long[] weights = multiplying.isEmpty() ? null : new long[Registers.BLOCK];

    last.onBlock(
        () -> {
          for (int i = 0; i < slots.length; i++) {
            columns[i] = block.read(slots[i]);
          }
          if (weights != null) {
            Arrays.fill(weights, 0, block.size(), 1);
            for (AtomRows atom : multiplying) {
              multiply(weights, block.read(range(atom)), block.read(range(atom) + 1), block.size());
            }
          }
          reader.read(
              columns, input.size() > 1 ? block.read(origin) : FIRST_ROW, weights, block.size());
        });
  }

  private static void multiply(long[] weights, int[] from, int[] to, int count) {
    for (int row = 0; row < count; row++) {
      weights[row] = SolutionCounter.times(weights[row], to[row] - from[row]);
    }
  }

  /** Runs a plan with no parameter through a range of the first level's values. */
  void run(int from, int to) {
    firstValue = from;
    endValue = to;
    run(new int[0], new int[0][], 1);
  }

  /** Runs once for each of up to a block of rows, which have a column for each parameter. */
  void run(int[] parameters, int[][] columns, int rows) {
    for (AtomRows atom : atoms) {
      if (atom.rows.size() == 0) {
        return;
      }
    }
    input.reset(rows, false);
    input.lend(origin, IN_ORDER);
    for (int i = 0; i < parameters.length; i++) {
      input.lend(parameters[i], columns[i]);
    }
    given.passOneEach(rows);
  }
}
