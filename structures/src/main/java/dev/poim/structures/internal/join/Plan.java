package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.BitmapSort;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A query with an order for its slots. It is immutable, and makes any number of joins. */
public final class Plan {
  /** A join that is expected to take fewer steps than this is not cut up for threads. */
  private static final double WORTH_SHARING = 2_000;

  final Query query;

  /** The free slots, by level. */
  final int[] order;

  /** For each slot its level; -1 for a parameter and -2 for a constant. */
  final int[] levelOf;

  final Dependencies dependencies;

  /** The expected number of steps. */
  final double cost;

  final CostedOrder expected;

  Plan(Query query, CostedOrder expected, BitSet needed) {
    this.cost = expected.cost(needed);
    this.expected = expected;
    this.query = query;
    this.order = expected.slots;
    levelOf = Mapping.map(query.values, value -> value == Query.PARAMETER ? -1 : -2);
    for (int level = 0; level < order.length; level++) {
      levelOf[order[level]] = level;
    }
    List<int[]> constraints = new ArrayList<>();
    query.atoms.forEach(atom -> constraints.add(levelsOf(atom.slots)));
    query.guards.forEach(guard -> constraints.add(levelsOf(guard.slots)));
    dependencies = new Dependencies(order.length, constraints);
  }

  private int[] levelsOf(int[] slots) {
    int[] levels = new int[slots.length];
    int count = 0;
    for (int slot : slots) {
      if (levelOf[slot] >= 0) {
        levels[count++] = levelOf[slot];
      }
    }
    return Arrays.copyOf(levels, BitmapSort.byComparing(levels, 0, count));
  }

  /** The columns of an atom, in the order in which their slots get values. */
  int[] columnsOf(Query.Atom atom) {
    return atom.columnsBy(slot -> levelOf[slot]);
  }

  boolean isHeavy(double runs) {
    return runs * (cost + 1) >= WORTH_SHARING;
  }

  /** The expected number of steps. */
  public double cost() {
    return cost;
  }

  /** Do its figures come from a sample? */
  public boolean isSampled() {
    return expected.isSampled;
  }

  /** The expected number of solutions. */
  public double solutions() {
    return expected.solutions();
  }

  /** The expected number of solutions that a join visits for some needed slots. */
  public double witnessed(BitSet needed) {
    return expected.results(needed);
  }

  /** How many levels there are up to the last that can fail. Those after it only multiply. */
  int trunkLength() {
    int last = -1;
    BitSet seen = new BitSet();
    for (Query.Atom atom : query.atoms) {
      for (int slot : atom.slots) {
        last = seen.get(slot) ? Math.max(last, levelOf[slot]) : last;
        seen.set(slot);
      }
    }
    for (Guard guard : query.guards) {
      last = Math.max(last, lastLevel(guard.slots));
    }
    return last + 1;
  }

  /** Does some level's subtree depend on more than one earlier level? */
  boolean isCyclic() {
    for (int level = 2; level < trunkLength(); level++) {
      if (dependencies.width(level) > 1) {
        return true;
      }
    }
    return false;
  }

  /** A join that visits every solution. */
  public Join all() {
    return new Join(this, order.length - 1);
  }

  /** A join that may skip a solution which differs from an earlier one in no needed slot. */
  public Join witnesses(BitSet needed) {
    return new Join(this, lastLevel(needed));
  }

  public long count() {
    return Solutions.count(this);
  }

  /** The bounds of ranges of the first level, for threads to share. */
  public int[] cuts() {
    return isHeavy(1) ? all().cuts() : new int[] {0, Ids.END};
  }

  /** Are its solutions just a stretch of one index? */
  boolean isOneStretch() {
    if (query.atoms.size() != 1 || !query.guards.isEmpty() || !query.isClosed()) {
      return false;
    }
    Query.Atom atom = query.atoms.get(0);
    return atom.table.isFlat()
        && order.length > 0
        && order.length == atom.slots.length - query.constantsOf(atom);
  }

  /** Does every level depend on the first? */
  boolean isConnected() {
    return IntStream.range(1, order.length).allMatch(level -> dependencies.parent(level) >= 0);
  }

  int lastLevel(BitSet slots) {
    int last = -1;
    for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
      last = Math.max(last, levelOf[slot]);
    }
    return last;
  }

  public int[] order() {
    return order.clone();
  }

  /** The level at which all of some slots have their values; -1 if they have from the start. */
  public int lastLevel(int[] slots) {
    int last = -1;
    for (int slot : slots) {
      last = Math.max(last, levelOf[slot]);
    }
    return last;
  }
}
