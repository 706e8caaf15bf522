package dev.poim.structures;

import dev.poim.structures.internal.store.StoreBuilder;

/**
 * Adds the facts of one relation to a builder, from attributes as their {@link Packing} spells
 * them.
 */
public final class PackedFacts {
  private final StoreBuilder<?> builder;
  private final int relation;
  private final int[] row;
  private int column;

  PackedFacts(StoreBuilder<?> builder, int relation, int arity) {
    this.builder = builder;
    this.relation = relation;
    this.row = new int[arity];
  }

  /**
   * Takes the first bytes of an array as the next argument. The last argument of a fact adds it.
   */
  public void argument(byte[] packed, int length) {
    row[column++] = builder.encode(packed, length);
    if (column == row.length) {
      builder.add(relation, row);
      column = 0;
    }
  }
}
