package dev.poim.structures.internal.join;

import com.google.common.math.LongMath;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts the solutions of a join that is a tree, from its leaves up (Yannakakis, VLDB 1981). Each
 * atom tells its parent how many solutions lie below each value of the slot that they share. It
 * costs one pass over each atom's rows, however many solutions there are.
 */
final class TreeCount {
  /** It recurses once for each atom. */
  private static final int MOST_ATOMS = 100;

  private final long[] weights = new long[Registers.BLOCK];
  private final List<AtomRows> atoms = new ArrayList<>();

  /** The numbers of solutions below the values of one column. */
  private record Below(int offset, Int2LongOpenHashMap counts) {}

  TreeCount(Query query) {

    for (Query.Atom atom : query.atoms) {
      int[] columns = query.constantsFirst(atom);
      atoms.add(new AtomRows(query, atom, atom.table.rows().indexes().ordered(columns), columns));
    }
  }

  /** Do the atoms and their free slots make one tree, with no other condition? */
  static boolean suits(Query query) {
    if (!query.guards.isEmpty() || !query.isClosed() || query.atoms.size() > MOST_ATOMS) {
      return false;
    }
    int slots = query.values.length;
    UnionFind parts = new UnionFind(slots + query.atoms.size());
    for (int index = 0; index < query.atoms.size(); index++) {
      for (int slot : query.atoms.get(index).slots) {
        if (!query.isConstant(slot)) {
          if (parts.find(slot) == parts.find(slots + index)) {
            return false;
          }
          parts.union(slot, slots + index);
        }
      }
    }
    return IntStream.range(0, query.atoms.size())
        .allMatch(index -> parts.find(slots + index) == parts.find(slots));
  }

  /** The rows that it reads. */
  long cost() {
    return atoms.stream().mapToLong(atom -> atom.rows.size()).sum();
  }

  long count() {
    // The root needs no table of its own.
    AtomRows root = Collections.max(atoms, Comparator.comparingInt(atom -> atom.rows.size()));
    return SolutionCounter.plus(0, countsBy(root, -1).get(0));
  }

  /** The solutions of an atom's subtree by the value of a slot, or all at 0 if that is -1. */
  @SuppressWarnings("ReferenceEquality")
  private Int2LongOpenHashMap countsBy(AtomRows atom, int slot) {
    List<Below> children = new ArrayList<>();
    for (int column = atom.firstFree; column < atom.slots.length; column++) {
      for (AtomRows other : atoms) {
        if (other != atom
            && atom.slots[column] != slot
            && other.columnOf(atom.slots[column]) >= 0) {
          children.add(new Below(atom.offset(column), countsBy(other, atom.slots[column])));
        }
      }
    }
    children.sort(Comparator.comparingInt(child -> child.counts.size()));
    Int2LongOpenHashMap counts = new Int2LongOpenHashMap();
    for (int from = atom.rows.from(); from < atom.rows.to(); from += Registers.BLOCK) {
      Interruption.check();
      addBlock(
          atom, slot, children, from, Math.min(atom.rows.to() - from, Registers.BLOCK), counts);
    }
    return counts;
  }

  private void addBlock(
      AtomRows atom,
      int slot,
      List<Below> children,
      int from,
      int size,
      Int2LongOpenHashMap counts) {
    int[] cells = atom.run.cells();
    Arrays.fill(weights, 0, size, 1);
    for (Below child : children) {
      for (int row = 0; row < size; row++) {
        if (weights[row] != 0) {
          weights[row] =
              LongMath.saturatedMultiply(
                  weights[row], child.counts.get(cells[child.offset + from + row]));
        }
      }
    }
    int offset = slot < 0 ? -1 : atom.offset(atom.columnOf(slot)) + from;
    for (int row = 0; row < size; row++) {
      int key = slot < 0 ? 0 : cells[offset + row];
      if (weights[row] != 0 && counts.addTo(key, weights[row]) > Long.MAX_VALUE - weights[row]) {
        counts.put(key, Long.MAX_VALUE);
      }
    }
  }
}
