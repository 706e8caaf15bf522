package dev.poim.structures.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** A fact of a rule, of which only the constants are known. */
public record Shape(int relation, IntArrayList cells) {
  /** A cell that may hold anything. */
  public static final int ANY = -1;

  /** Can one fact be an instance of both? */
  public boolean meets(Shape other) {
    return relation == other.relation
        && IntStream.range(0, cells.size())
            .allMatch(
                column ->
                    cells.getInt(column) == ANY
                        || other.cells.getInt(column) == ANY
                        || cells.getInt(column) == other.cells.getInt(column));
  }
}
