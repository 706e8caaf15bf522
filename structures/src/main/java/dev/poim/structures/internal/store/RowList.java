package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Rows in the order they came, in blocks that are never copied. */
public final class RowList {
  private static final int LARGEST_BLOCK = 1 << 14;

  private final int arity;
  private final List<int[]> blocks = new ArrayList<>();

  /** How many rows lie before the end of each block. */
  private final LongArrayList ends = new LongArrayList();

  private int[] block = IntArrays.EMPTY_ARRAY;
  private int filled;
  private long size;

  public RowList(int arity) {
    this.arity = arity;
  }

  /** Adds the first rows of some columns. */
  public void add(int[][] columns, int rows) {
    for (int done = 0; done < rows; ) {
      if (filled == block.length) {
        startBlock(rows - done);
      }
      int count = Math.min(rows - done, (block.length - filled) / arity);
      for (int column = 0; column < arity; column++) {
        int[] from = columns[column];
        for (int row = 0; row < count; row++) {
          block[filled + row * arity + column] = from[done + row];
        }
      }
      filled += count * arity;
      size += count;
      done += count;
    }
    ends.set(ends.size() - 1, size);
  }

  private void startBlock(int expectedRows) {
    if (!ends.isEmpty()) {
      ends.set(ends.size() - 1, size);
    }
    block = new int[arity * (int) Math.min(LARGEST_BLOCK, size + expectedRows)];
    filled = 0;
    blocks.add(block);
    ends.add(size);
  }

  /** Takes over the blocks of a finished list. Nothing can be added afterwards. */
  public void append(RowList other) {
    blocks.addAll(other.blocks);
    other.ends.forEach((long end) -> ends.add(size + end));
    size += other.size;
  }

  public long size() {
    return size;
  }

  public int get(int row, int column) {
    int found = Arrays.binarySearch(ends.elements(), 0, ends.size(), row);
    int index = found < 0 ? -found - 1 : found + 1;
    return blocks
        .get(index)[(int) (row - (index == 0 ? 0 : ends.getLong(index - 1))) * arity + column];
  }

  /** Visits each row, in one array that is used again. */
  public void forEach(Consumer<int[]> visit) {
    int[] row = new int[arity];
    long done = 0;
    for (int index = 0; index < blocks.size(); index++) {
      for (int cell = 0; done < ends.getLong(index); done++, cell += arity) {
        System.arraycopy(blocks.get(index), cell, row, 0, arity);
        visit.accept(row);
      }
    }
  }
}
