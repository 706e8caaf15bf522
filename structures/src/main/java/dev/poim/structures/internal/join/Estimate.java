package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/** How many rows an atom has under its constants, and how they spread over its other slots. */
final class Estimate {
  /** Fewer rows than this are taken to be all different, which saves looking. */
  private static final int WORTH_COUNTING = 16;

  /** The atom's slots that are not constant, each once. */
  final int[] slots;

  private final double rows;
  private final double[] distinct;

  Estimate(Query query, Query.Atom atom) {
    int[] columns = query.constantsFirst(atom);
    int[] ordered = Mapping.map(columns, column -> atom.slots[column]);
    int constants = query.constantsOf(atom);
    IntArrayList varying = new IntArrayList(ordered.length);
    for (int slot : ordered) {
      if (!query.isConstant(slot) && !varying.contains(slot)) {
        varying.add(slot);
      }
    }
    int[] prefix = Mapping.map(ordered, slot -> query.values[slot]);
    Table table = atom.table.ordered(columns);
    Run base = table.base();
    Run.Range range = base.startingWith(prefix, constants);
    int added = table.added().startingWith(prefix, constants).size();
    slots = varying.toIntArray();
    rows =
        Math.max(
            0.5, range.size() + added - table.removed().startingWith(prefix, constants).size());
    distinct = new double[slots.length];
    for (int i = 0; i < slots.length; i++) {
      int offset = Ints.indexOf(ordered, slots[i]) * base.size();
      boolean allDiffer = slots.length == 1 || range.size() < WORTH_COUNTING;
      distinct[i] =
          allDiffer
              ? rows
              : Math.min(
                  rows,
                  added + base.indexes().distinct(offset + range.from(), offset + range.to()));
    }
  }

  double distinct(int index) {
    return distinct[index];
  }

  /** The expected number of values for {@code slots[index]}, once the bound slots have theirs. */
  double fanOut(int index, IntPredicate isBound) {
    double prefixes = 1;
    for (int i = 0; i < slots.length; i++) {
      prefixes *= isBound.test(slots[i]) ? distinct[i] : 1;
    }
    return Math.min(rows, prefixes * distinct[index]) / Math.min(rows, prefixes);
  }
}
