package dev.poim.structures.internal.join;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Some partial solutions of a join, drawn by random walks (Li, Wu, Yi and Zhao, "Wander Join",
 * SIGMOD 2016). Each is weighted by the number that it stands for. The seed is fixed, so a plan is
 * the same on every run.
 */
final class Sample implements Comparable<Sample> {
  private static final double STEPS_AN_OPENING = 2;

  /** Testing a value against a bitmap is cheaper than handing it on. */
  private static final double STEPS_A_TEST = 0.4;

  private static final double STEPS_A_LEAP = 8;

  final BitSet bound;
  private final Query query;

  /** The order in which the columns of the slots that are not yet bound are taken to follow. */
  private final int[] rest;

  private final int draws;
  private final List<Predicate<int[]>> tests;
  private final IntArrayList order;
  private final DoubleArrayList sizes;
  private final DoubleArrayList work;
  private final List<int[]> rows = new ArrayList<>();
  private final DoubleArrayList weights = new DoubleArrayList();

  /** The one solution that binds nothing. */
  Sample(Query query, int[] rest, int draws) {
    this.query = query;
    this.rest = rest;
    this.draws = draws;
    this.tests = Lists.newArrayList(Lists.transform(query.guards, Guard::newTest));
    this.bound = new BitSet();
    this.order = new IntArrayList();
    this.sizes = new DoubleArrayList();
    this.work = new DoubleArrayList();
    rows.add(query.values);
    weights.add(1);
  }

  private Sample(Sample shorter, int slot) {
    this.query = shorter.query;
    this.rest = shorter.rest;
    this.draws = shorter.draws;
    this.tests = shorter.tests;
    this.bound = (BitSet) shorter.bound.clone();
    this.order = shorter.order.clone();
    this.sizes = shorter.sizes.clone();
    this.work = shorter.work.clone();
    bound.set(slot);
    order.add(slot);
  }

  CostedOrder order() {
    return new CostedOrder(order.toIntArray(), sizes.toDoubleArray(), work.toDoubleArray(), true);
  }

  /** The steps so far, and the least that the next level will take. */
  double cost() {
    double cost = 2 * STEPS_AN_OPENING * sizes.topDouble();
    for (int level = 0; level < work.size(); level++) {
      cost += work.getDouble(level);
    }
    return cost;
  }

  @Override
  public int compareTo(Sample other) {
    return Double.compare(cost(), other.cost());
  }

  /** Does an atom tie the slot to one that is bound? */
  boolean touches(int slot) {
    for (Query.Atom atom : query.atoms) {
      if (Ints.contains(atom.slots, slot) && lastLevel(atom.slots) >= 0) {
        return true;
      }
    }
    return false;
  }

  private int lastLevel(int[] slots) {
    int last = -1;
    for (int slot : slots) {
      last = Math.max(last, order.indexOf(slot));
    }
    return last;
  }

  /** The sample with one more slot. */
  Sample extend(int slot) {
    Sample longer = new Sample(this, slot);
    List<Column> columns = new ArrayList<>();
    for (Query.Atom atom : query.atoms) {
      if (Ints.contains(atom.slots, slot)) {
        columns.add(new Column(atom, slot));
      }
    }
    SplittableRandom random = new SplittableRandom(slot + 31L * order.size());
    double before = sizes.isEmpty() ? 1 : sizes.topDouble();
    double steps = before * STEPS_AN_OPENING * columns.size();
    double offered = 0;
    for (int parent = 0; parent < rows.size(); parent++) {
      int share = (draws + parent) / rows.size();
      Column shortest = columns.get(0);
      Column scanned = shortest;
      int narrowed = 0;
      for (Column column : columns) {
        column.open(rows.get(parent));
        shortest = column.size() < shortest.size() ? column : shortest;
        scanned = column.narrowedAt > scanned.narrowedAt ? column : scanned;
        narrowed += column.narrowedAt >= 0 ? 1 : 0;
      }
      for (int draw = 0; draw < share && shortest.size() > 0; draw++) {
        // With nothing bound, a hub of any one atom must have its chance.
        Column source = order.isEmpty() ? columns.get(draw % columns.size()) : shortest;
        int value = source.draw((draw + random.nextDouble()) / share);
        double chance = 0;
        boolean isInAll = true;
        for (Column column : columns) {
          double part = column.partHolding(value);
          chance += order.isEmpty() ? part / columns.size() : column == source ? part : 0;
          isInAll &= part > 0;
        }
        double weight = weights.getDouble(parent) / share / chance;
        double scan =
            narrowed == 0
                ? 1
                : Math.min(
                    (double) scanned.size() / shortest.size() * (narrowed > 1 ? STEPS_A_TEST : 1),
                    STEPS_A_LEAP);
        offered += weight;
        steps += order.isEmpty() && shortest.partHolding(value) == 0 ? 0 : weight * scan;
        if (isInAll) {
          longer.offer(rows.get(parent), slot, value, weight);
        }
      }
    }
    double found = 0;
    for (int row = 0; row < longer.weights.size(); row++) {
      found += longer.weights.getDouble(row);
    }
    // What no draw has met is rare, but need not be absent.
    longer.sizes.add(
        found > 0 ? found : rows.isEmpty() ? before : Math.min(offered, before) / (2.0 * draws));
    longer.work.add(steps);
    return longer;
  }

  private void offer(int[] parent, int slot, int value, double weight) {
    int[] values = parent.clone();
    values[slot] = value;
    for (int i = 0; i < tests.size(); i++) {
      int[] read = query.guards.get(i).slots;
      if (Ints.contains(read, slot) && hasAll(read) && !tests.get(i).test(values)) {
        return;
      }
    }
    rows.add(values);
    weights.add(weight);
  }

  private boolean hasAll(int[] slots) {
    for (int slot : slots) {
      if (!bound.get(slot) && !query.isConstant(slot)) {
        return false;
      }
    }
    return true;
  }

  /**
   * One atom's column for a slot, under the values of one row. A table's overlay is too small to
   * matter.
   */
  private final class Column {
    final int narrowedAt;
    private final AtomRows atom;
    private final int column;
    private final int[] key = new int[1];
    private final int[] from = new int[1];
    private final int[] to = new int[1];
    private int start;
    private int end;

    Column(Query.Atom of, int slot) {
      int[] columns =
          of.columnsBy(
              other ->
                  query.isConstant(other)
                      ? -1
                      : bound.get(other)
                          ? order.indexOf(other)
                          : other == slot ? order.size() : rest.length + Ints.indexOf(rest, other));
      this.narrowedAt = lastLevel(of.slots);
      this.atom = new AtomRows(query, of, of.table.ordered(columns).base(), columns);
      this.column = atom.columnOf(slot);
    }

    void open(int[] values) {
      from[0] = atom.rows.from();
      to[0] = atom.rows.to();
      for (int before = atom.firstFree; before < column; before++) {
        narrow(before, values[atom.slots[before]]);
      }
      start = from[0];
      end = to[0];
    }

    private void narrow(int at, int value) {
      key[0] = value;
      atom.narrow(at, key, 1, from, to);
    }

    int size() {
      return end - start;
    }

    int draw(double place) {
      return atom.run.get(Math.min(end - 1, start + (int) (place * size())), column);
    }

    double partHolding(int value) {
      from[0] = start;
      to[0] = end;
      narrow(column, value);
      return (double) (to[0] - from[0]) / size();
    }
  }
}
