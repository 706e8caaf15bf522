package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.BitmapSort;
import dev.poim.structures.internal.store.Ids;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One run through the solutions of a plan, a level at a time and without recursion. After a failure
 * it jumps back to the level that caused it. Not for use by two threads.
 */
public final class Join {
  /** A failure that took fewer steps than this is cheaper to repeat than to remember. */
  private static final int WORTH_REMEMBERING = 32;

  private static final int NOT_STARTED = -2;
  private static final int BATCH = 256;
  private static final int LIGHT_BATCH = 16;
  private static final int MOST_RANGES = 128;

  private final Plan plan;
  private final int[] values;
  private final Level[] levels;
  private final Dependencies dependencies;
  private final int lastNeeded;

  /** The columns that hold constants and parameters, from the top of each atom down. */
  private final List<Cursor> given = new ArrayList<>();

  private final IntArrayList givenSlots = new IntArrayList();
  private final List<Predicate<int[]>> givenGuards = new ArrayList<>();
  private final long[] solutionsWhenOpened;
  private final long[] stepsWhenOpened;
  private final Failures failures;
  private long steps;
  private long solutions;
  private int[] batch = IntArrays.EMPTY_ARRAY;
  private @Nullable SolutionCounter counter;
  private int resume = NOT_STARTED;

  Join(Plan plan, int lastNeeded) {
    int depth = plan.order.length;
    this.values = plan.query.values.clone();
    this.plan = plan;
    this.dependencies = plan.dependencies;
    this.lastNeeded = lastNeeded;
    this.solutionsWhenOpened = new long[depth];
    this.stepsWhenOpened = new long[depth];
    this.failures = new Failures(plan);
    List<List<Cursor>> cursors = lists(depth);
    List<List<Cursor>> repeats = lists(depth);
    List<List<Predicate<int[]>>> guards = lists(depth);
    for (Query.Atom atom : plan.query.atoms) {
      int[] columns = plan.columnsOf(atom);
      Cursor[] trie = Cursor.on(atom.table.ordered(columns));
      for (int i = 0; i < columns.length; i++) {
        int slot = atom.slots[columns[i]];
        if (plan.levelOf[slot] < 0) {
          given.add(trie[i]);
          givenSlots.add(slot);
        } else {
          (i > 0 && atom.slots[columns[i - 1]] == slot ? repeats : cursors)
              .get(plan.levelOf[slot])
              .add(trie[i]);
        }
      }
    }
    for (Guard guard : plan.query.guards) {
      int level = plan.lastLevel(guard.slots);
      (level < 0 ? givenGuards : guards.get(level)).add(guard.newTest());
    }
    levels = new Level[depth];
    Arrays.setAll(
        levels,
        level ->
            new Level(
                plan.order[level], cursors.get(level), repeats.get(level), guards.get(level)));
  }

  private static <T> List<List<T>> lists(int count) {
    List<List<T>> lists = new ArrayList<>(count);
    while (lists.size() < count) {
      lists.add(new ArrayList<>(2));
    }
    return lists;
  }

  /** The value of each slot. It is overwritten as the join goes on; parameters are set in it. */
  public int[] values() {
    return values;
  }

  /** Starts over, with whatever the parameters hold now. */
  public void restart() {
    resume = NOT_STARTED;
    failures.clear();
    if (counter != null) {
      counter.forget();
    }
  }

  /** Moves to the next solution, if there is one. */
  public boolean next() {
    return move(false) > 0;
  }

  /** Starts over, keeping to a range of the first level's values. */
  void restart(int from, int to) {
    resume = NOT_STARTED;
    if (levels.length > 0) {
      levels[0].restrict(from, to);
    }
  }

  /** Moves past some solutions that differ only in {@link #batchSlot}, and tells how many. */
  int nextBatch() {
    return move(batchSlot() >= 0);
  }

  /** The slot whose values are in the batch, or -1 if solutions come singly. */
  int batchSlot() {
    return lastNeeded >= 0 && lastNeeded == levels.length - 1 ? levels[lastNeeded].slot : -1;
  }

  int[] batch() {
    if (batch.length == 0) {
      batch = new int[plan.isHeavy(1) ? BATCH : LIGHT_BATCH];
    }
    return batch;
  }

  /** The bounds of ranges of the first level that have about as many rows each. */
  int[] cuts() {
    if (levels.length == 0 || !givenHolds()) {
      return new int[] {0, Ids.END};
    }
    levels[0].open();
    Cursor column = levels[0].shortest();
    int ranges = Math.min(MOST_RANGES, column.remaining());
    int[] cuts = new int[Math.max(1, ranges) + 1];
    for (int range = 1; range < ranges; range++) {
      cuts[range] = column.keyAt((int) ((long) range * column.remaining() / ranges));
    }
    cuts[cuts.length - 1] = Ids.END;
    return Arrays.copyOf(cuts, BitmapSort.byComparing(cuts, 0, cuts.length));
  }

  private int move(boolean inBatches) {
    int level = resume;
    if (level == NOT_STARTED) {
      resume = -1;
      if (!givenHolds()) {
        return 0;
      }
      if (levels.length == 0) {
        return 1;
      }
      level = enter(0);
    }
    int last = levels.length - 1;
    while (level >= 0) {
      int found =
          level == last && inBatches
              ? levels[level].drain(values, batch())
              : levels[level].advance(values) ? 1 : 0;
      if (found == 0) {
        level = solutionsWhenOpened[level] == solutions ? fail(level) : level - 1;
      } else if (level < last) {
        level = enter(level + 1);
      } else {
        solutions++;
        resume = lastNeeded;
        return found;
      }
    }
    resume = -1;
    return 0;
  }

  /** The number of solutions, for a join that has just been made or restarted. */
  public long count() {
    if (levels.length > SolutionCounter.MOST_LEVELS) {
      long count = 0;
      while (next()) {
        count++;
      }
      return count;
    }
    if (counter == null) {
      counter = new SolutionCounter(plan, levels, values, batch());
    }
    return givenHolds() ? SolutionCounter.plus(0, counter.count()) : 0;
  }

  /** Changes the order of the solutions, before the first is asked for. */
  public Join startingAt(FirstValue start) {
    for (Level level : levels) {
      level.startAt(start);
    }
    return this;
  }

  private boolean givenHolds() {
    for (int i = 0; i < given.size(); i++) {
      int value = values[givenSlots.getInt(i)];
      given.get(i).open();
      if (given.get(i).seek(value) != value) {
        return false;
      }
    }
    for (Predicate<int[]> guard : givenGuards) {
      if (!guard.test(values)) {
        return false;
      }
    }
    return true;
  }

  private int enter(int level) {
    if (failures.contains(level, values)) {
      return dependencies.parent(level);
    }
    levels[level].open();
    solutionsWhenOpened[level] = solutions;
    stepsWhenOpened[level] = ++steps;
    return level;
  }

  private int fail(int level) {
    if (steps - stepsWhenOpened[level] >= WORTH_REMEMBERING) {
      failures.add(level, values);
    }
    return dependencies.parent(level);
  }
}
