package dev.poim.structures.internal.store;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** Encodes facts as they come. It checks nothing. */
public final class StoreBuilder<A> {
  private final Store<A> start;
  private final Dictionary<A>.Extension dictionary;
  private final Rows[] rows;
  private int nextNumber;

  /** Adds to {@code start}, sharing its storage. */
  public StoreBuilder(Store<A> start) {
    this.start = start;
    this.dictionary = start.dictionary().new Extension();
    this.nextNumber = start.nextNumber();
    this.rows = new Rows[start.relations()];
    Arrays.setAll(rows, relation -> new Rows(start.table(relation).arity(), 0));
  }

  public int encode(A attribute) {
    int id = dictionary.encode(requireNonNull(attribute, "an attribute cannot be null"));
    if (Ids.isNumbered(id)) {
      nextNumber = Math.max(nextNumber, Ids.number(id) + 1);
    }
    return id;
  }

  public A fresh() {
    return start.dictionary().decode(Ids.numbered(0, nextNumber++));
  }

  public int encode(byte[] packed, int length) {
    return dictionary.encode(packed, length);
  }

  public void add(int relation, int... row) {
    rows[relation].add(row);
  }

  public Store<A> build() {
    Table[] tables = new Table[rows.length];
    Arrays.setAll(tables, relation -> start.table(relation).plus(rows[relation].toRun()));
    return new Store<>(start.signature(), dictionary.build(), tables, nextNumber);
  }
}
