package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One level of a {@link BlockJoin}. It keeps those of a block's candidates that its atoms and its
 * guards accept, and hands them on.
 */
final class BlockLevel {
  /**
   * A column of an atom that must hold its slot's value. {@code range} is the first of the atom's
   * two registers.
   */
  record Probe(AtomRows atom, int column, int range) {}

  final Registers block;
  private final int[] values;
  private final int[] listed;
  private final List<Probe> probes;
  private final List<Guard> guards;
  private final List<Predicate<int[]>> tests = new ArrayList<>();
  private final List<Runnable> readers = new ArrayList<>();
  private final int[] kept;

  /** The registers {@code listed} come filled with the candidates. */
  BlockLevel(Query query, Registers above, int[] listed, List<Probe> probes, List<Guard> guards) {
    this.block = new Registers(above);
    this.values = query.values.clone();
    this.listed = listed;
    this.probes = probes;
    this.guards = guards;
    this.kept = new int[probes.isEmpty() && guards.isEmpty() ? 0 : Registers.BLOCK];
    for (Guard guard : guards) {
      tests.add(guard.newTest());
    }
    for (int register : listed) {
      block.declare(register);
    }
    for (Probe probe : probes) {
      block.declare(probe.range);
      block.declare(probe.range + 1);
    }
  }

  void onBlock(Runnable reader) {
    readers.add(reader);
  }

  void pass(int candidates) {
    block.reset(candidates, false);
    sift();
  }

  /** The same, where each row above has one candidate. */
  void passOneEach(int candidates) {
    block.reset(candidates, true);
    sift();
  }

  private void sift() {
    Interruption.check();
    for (int register : listed) {
      block.write(register);
    }
    for (int i = 0; i < probes.size() && block.size() > 0; i++) {
      keepFound(probes.get(i));
    }
    for (int i = 0; i < guards.size() && block.size() > 0; i++) {
      keepPassing(guards.get(i).slots, tests.get(i));
    }
    for (int i = 0; i < readers.size() && block.size() > 0; i++) {
      readers.get(i).run();
    }
  }

  private void keepFound(Probe probe) {
    boolean isNarrowed = probe.column > probe.atom.firstFree;
    int[] from = isNarrowed ? block.change(probe.range) : block.write(probe.range);
    int[] to = isNarrowed ? block.change(probe.range + 1) : block.write(probe.range + 1);
    probe.atom.narrow(
        probe.column, block.read(probe.atom.slots[probe.column]), block.size(), from, to);
    block.keep(kept, nonEmpty(from, to, block.size(), kept));
  }

  private static int nonEmpty(int[] from, int[] to, int size, int[] rows) {
    int count = 0;
    for (int row = 0; row < size; row++) {
      rows[count] = row;
      count += (from[row] - to[row]) >>> 31;
    }
    return count;
  }

  private void keepPassing(int[] slots, Predicate<int[]> test) {
    int[][] columns = new int[slots.length][];
    for (int i = 0; i < slots.length; i++) {
      columns[i] = block.read(slots[i]);
    }
    int count = 0;
    for (int row = 0; row < block.size(); row++) {
      for (int i = 0; i < slots.length; i++) {
        values[slots[i]] = columns[i][row];
      }
      kept[count] = row;
      count += test.test(values) ? 1 : 0;
    }
    block.keep(kept, count);
  }
}
