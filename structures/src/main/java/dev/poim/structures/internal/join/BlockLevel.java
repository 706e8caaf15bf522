package dev.poim.structures.internal.join;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Extends a block of partial solutions by one slot. One atom lists the candidates, and the others
 * are probed for them.
 *
 * <p>A block has a register for the value of each slot, and two for the rows that each atom has
 * left. A register that an earlier level filled is fetched only when it is read.
 */
final class BlockLevel {
  private static final int BLOCK = 1024;

  /** A list is scanned unless it is this many times longer than one that it must meet. */
  private static final int SCAN_RATIO = 16;

  private final int slot;
  private final int[] constants;
  private final int[] values;
  private final @Nullable BlockLevel above;
  private final AtomRows driver;
  private final List<AtomRows> probed;
  private final @Nullable AtomRows shortest;
  private final List<Guard> guards;
  private final List<Predicate<int[]>> tests;
  private final List<Runnable> readers = new ArrayList<>();

  /** For each row of the block, the row of the level above that it extends. */
  private final int[] parents = new int[BLOCK];

  private final int[] kept = new int[BLOCK];
  private final int[][] registers;
  private final BitSet own = new BitSet();
  private final BitSet filled = new BitSet();
  private int size;

  BlockLevel(
      Query query,
      int slot,
      @Nullable BlockLevel above,
      AtomRows driver,
      List<AtomRows> probed,
      List<Guard> guards) {
    this.slot = slot;
    this.constants = query.values;
    this.values = constants.clone();
    this.above = above;
    this.driver = driver;
    this.probed = probed;
    this.shortest = probed.isEmpty() ? null : probed.get(0);
    this.guards = guards;
    this.tests = guards.stream().map(Guard::newTest).toList();
    this.registers = new int[values.length + 2 * query.atoms.size()][];
    Arrays.fill(registers, IntArrays.EMPTY_ARRAY);
    own.set(slot);
    if (driver.columnOf(slot) < driver.slots.length - 1) {
      own.set(firstRows(driver), firstRows(driver) + 2);
    }
    probed.forEach(atom -> own.set(firstRows(atom), firstRows(atom) + 2));
    own.stream().forEach(register -> registers[register] = new int[BLOCK]);
    filled.or(own);
    if (above != null) {
      above.onBlock(() -> extend(above));
    }
  }

  private int firstRows(AtomRows atom) {
    return values.length + 2 * atom.index;
  }

  void onBlock(Runnable reader) {
    readers.add(reader);
  }

  int size() {
    return size;
  }

  /** A register of the current block. That of a slot has the slot's number. */
  int[] read(int register) {
    if (!filled.get(register)) {
      filled.set(register);
      int[] into = IntArrays.ensureCapacity(registers[register], BLOCK);
      registers[register] = into;
      if (register < constants.length && constants[register] != Query.FREE) {
        Arrays.fill(into, 0, size, constants[register]);
      } else {
        int[] from = requireNonNull(above).read(register);
        for (int row = 0; row < size; row++) {
          into[row] = from[parents[row]];
        }
      }
    }
    return registers[register];
  }

  /** Runs the first level through a range of its values. */
  void start(int from, int to) {
    list(new int[] {driver.rowOf(from)}, new int[] {driver.rowOf(to)}, 1);
  }

  private void extend(BlockLevel block) {
    list(block.read(firstRows(driver)), block.read(firstRows(driver) + 1), block.size);
  }

  private void list(int[] from, int[] to, int count) {
    int[] cells = driver.run.cells();
    int offset = driver.columnOf(slot) * driver.run.size();
    int[] keys = registers[slot];
    boolean isLast = !own.get(firstRows(driver));
    int[] starts = registers[firstRows(driver)];
    int[] ends = registers[firstRows(driver) + 1];
    long scanned = shortest == null ? Long.MAX_VALUE : (long) SCAN_RATIO * shortest.rows.size();
    int row = 0;
    for (int parent = 0; parent < count; parent++) {
      int end = offset + to[parent];
      boolean leaps = to[parent] - from[parent] > scanned;
      for (int cell = offset + from[parent]; cell < end; ) {
        if (leaps) {
          cell = Run.gallop(cells, cell, end, requireNonNull(shortest).ceiling(cells[cell]));
          if (cell == end) {
            break;
          }
        }
        int key = cells[cell++];
        if (!isLast) {
          starts[row] = cell - 1 - offset;
          cell = cell < end && cells[cell] == key ? Run.gallop(cells, cell, end, key + 1) : cell;
          ends[row] = cell - offset;
        }
        parents[row] = parent;
        keys[row++] = key;
        if (row == BLOCK) {
          pass(row);
          row = 0;
        }
      }
    }
    pass(row);
  }

  /** Hands on the candidates that the other atoms and the guards accept. */
  private void pass(int candidates) {
    Interruption.check();
    size = candidates;
    forget();
    for (int i = 0; i < probed.size() && size > 0; i++) {
      keepFoundIn(probed.get(i));
    }
    for (int i = 0; i < guards.size() && size > 0; i++) {
      keepPassing(guards.get(i).slots, tests.get(i));
    }
    for (int i = 0; i < readers.size() && size > 0; i++) {
      readers.get(i).run();
    }
  }

  private void keepFoundIn(AtomRows atom) {
    int[] from = registers[firstRows(atom)];
    int[] to = registers[firstRows(atom) + 1];
    atom.probe(registers[slot], size, above == null, from, to);
    int count = 0;
    for (int row = 0; row < size; row++) {
      kept[count] = row;
      count += (from[row] - to[row]) >>> 31;
    }
    keep(count);
  }

  private void keepPassing(int[] slots, Predicate<int[]> test) {
    int[][] columns = new int[slots.length][];
    Arrays.setAll(columns, i -> read(slots[i]));
    int count = 0;
    for (int row = 0; row < size; row++) {
      for (int i = 0; i < slots.length; i++) {
        values[slots[i]] = columns[i][row];
      }
      kept[count] = row;
      count += test.test(values) ? 1 : 0;
    }
    keep(count);
  }

  private void keep(int count) {
    if (count < size) {
      size = count;
      compact(parents);
      for (int next = own.nextSetBit(0); next >= 0; next = own.nextSetBit(next + 1)) {
        compact(registers[next]);
      }
      forget();
    }
  }

  private void compact(int[] register) {
    for (int row = 0; row < size; row++) {
      register[row] = register[kept[row]];
    }
  }

  private void forget() {
    filled.and(own);
  }
}
