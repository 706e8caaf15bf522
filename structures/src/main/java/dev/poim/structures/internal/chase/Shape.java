package dev.poim.structures.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A fact of a rule, of which only the constants are known. */
public record Shape(int relation, IntArrayList cells) {
  /** A cell that may hold anything. */
  public static final int ANY = -1;

  /** Can one fact be an instance of both? */
  public boolean meets(Shape other) {
    for (int column = 0; relation == other.relation && column < cells.size(); column++) {
      int own = cells.getInt(column);
      int theirs = other.cells.getInt(column);
      if (own != ANY && theirs != ANY && own != theirs) {
        return false;
      }
    }
    return relation == other.relation;
  }
}
