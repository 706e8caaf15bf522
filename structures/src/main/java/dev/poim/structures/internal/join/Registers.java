package dev.poim.structures.internal.join;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A block of partial solutions, each of which extends a row of the block above. There is a register
 * for the value of each slot, two for the rows that each atom has left, and one for the given row
 * that the solution comes from. One that an earlier level filled is fetched only when it is read.
 */
final class Registers {
  static final int BLOCK = 1024;

  /** For each row, the row of the block above that it extends. */
  final int[] parents = new int[BLOCK];

  private final @Nullable Registers above;

  /** What each register holds while no level has written it. */
  private final int[] defaults;

  private final int[][] contents;
  private final boolean[] isFilled;

  /** Does this level or one above write the register? */
  private final boolean[] varies;

  private final IntArrayList written = new IntArrayList();
  private int size;

  /** Does each row extend the row above that has its number? The parents are then not filled in. */
  private boolean isOneEach;

  Registers(int[] defaults) {
    this(null, defaults, new boolean[defaults.length]);
  }

  Registers(Registers above) {
    this(above, above.defaults, above.varies.clone());
  }

  private Registers(@Nullable Registers above, int[] defaults, boolean[] varies) {
    this.above = above;
    this.defaults = defaults;
    this.varies = varies;
    this.contents = new int[defaults.length][];
    this.isFilled = new boolean[defaults.length];
    Arrays.fill(contents, IntArrays.EMPTY_ARRAY);
  }

  /** Announces that this level writes a register, before any level below is made. */
  void declare(int register) {
    varies[register] = true;
  }

  int size() {
    return size;
  }

  /** Starts a new block, in which no register is filled. */
  void reset(int rows, boolean oneEach) {
    size = rows;
    isOneEach = oneEach;
    written.clear();
    Arrays.fill(isFilled, false);
  }

  /** The storage of a register. */
  int[] room(int register) {
    if (contents[register].length == 0) {
      contents[register] = new int[BLOCK];
    }
    return contents[register];
  }

  /** Counts a register as this level's own, and as filled. */
  int[] write(int register) {
    isFilled[register] = true;
    if (!written.contains(register)) {
      written.add(register);
    }
    return room(register);
  }

  /** The same, with the contents that it has so far. */
  int[] change(int register) {
    int[] before = read(register);
    if (!isFilled[register]) {
      System.arraycopy(before, 0, room(register), 0, size);
    }
    return write(register);
  }

  /** Lends an array, to a block that drops no row. */
  void lend(int register, int[] values) {
    contents[register] = values;
    isFilled[register] = true;
  }

  int[] read(int register) {
    if (!isFilled[register]) {
      if (isOneEach && above != null && above.varies[register]) {
        return above.read(register);
      }
      isFilled[register] = true;
      if (above == null || !above.varies[register]) {
        Arrays.fill(room(register), 0, size, defaults[register]);
      } else {
        gather(above.read(register), parents, room(register), size);
      }
    }
    return contents[register];
  }

  /** Keeps the rows that are listed, in increasing order. */
  void keep(int[] rows, int count) {
    if (count < size) {
      size = count;
      if (isOneEach) {
        System.arraycopy(rows, 0, parents, 0, count);
      } else {
        gather(parents, rows, parents, count);
      }
      isOneEach = false;
      Arrays.fill(isFilled, false);
      for (int i = 0; i < written.size(); i++) {
        int register = written.getInt(i);
        isFilled[register] = true;
        gather(contents[register], rows, contents[register], count);
      }
    }
  }

  static void gather(int[] from, int[] rows, int[] into, int count) {
    for (int row = 0; row < count; row++) {
      into[row] = from[rows[row]];
    }
  }
}
