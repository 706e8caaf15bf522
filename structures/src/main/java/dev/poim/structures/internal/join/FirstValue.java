package dev.poim.structures.internal.join;

/** Where each level of a join begins. It goes on to its last value, then wraps round. */
@FunctionalInterface
public interface FirstValue {
  /** The first value to try for a slot, given one of its columns that has just been opened. */
  int valueOf(int slot, Cursor cursor);
}
