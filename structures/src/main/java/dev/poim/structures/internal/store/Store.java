package dev.poim.structures.internal.store;

import dev.poim.structures.Fact;
import dev.poim.structures.Signature;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A structure as the engine sees it: one table of ids for each relation. Immutable. */
public final class Store<A> {
  private static final int FEW_CELLS = 256;

  private final Signature signature;
  private final Dictionary<A> dictionary;
  private final Table[] tables;
  private final int nextNumber;
  private volatile int @Nullable [] elements;
  private volatile @Nullable FactPositions layout;
  private volatile @Nullable Object lastAccepted;
  private volatile @Nullable FixedElements<A> lastFixed;
  private volatile @Nullable Map<Object, Object> derived;
  private int hash;

  private record FixedElements<A>(Fixed<A> fixed, BitSet positions) {}

  /**
   * Takes over the tables.
   *
   * @param nextNumber above the number of every numbered element
   */
  public Store(Signature signature, Dictionary<A> dictionary, Table[] tables, int nextNumber) {
    this.signature = signature;
    this.dictionary = dictionary;
    this.tables = tables;
    this.nextNumber = nextNumber;
  }

  public static <A> Store<A> empty(Signature signature, Dictionary<A> dictionary) {
    return empty(signature, dictionary, 0);
  }

  public static <A> Store<A> empty(Signature signature, Dictionary<A> dictionary, int nextNumber) {
    Table[] tables =
        signature
            .relations()
            .map(relation -> Table.of(Run.empty(relation.arity())))
            .toJavaArray(Table[]::new);
    return new Store<>(signature, dictionary, tables, nextNumber);
  }

  public Signature signature() {
    return signature;
  }

  public Dictionary<A> dictionary() {
    return dictionary;
  }

  public int nextNumber() {
    return nextNumber;
  }

  public int relations() {
    return tables.length;
  }

  public Table table(int relation) {
    return tables[relation];
  }

  public long size() {
    long size = 0;
    for (Table table : tables) {
      size += table.size();
    }
    return size;
  }

  /** Other tables over the same dictionary, which use no new numbered element. */
  public Store<A> withTables(IntFunction<Table> table) {
    Table[] changed = new Table[tables.length];
    Arrays.setAll(changed, table);
    return new Store<>(signature, dictionary, changed, nextNumber);
  }

  /** The renamed rows, in the dictionary of {@code home}. */
  public Store<A> mapInto(Store<A> home, Mapping rename) {
    int[] images = rename.imagesOf(this);
    return home.withTables(
        relation -> {
          Table table = tables[relation];
          if (table.size() == 0) {
            return table;
          }
          Rows rows = new Rows(table.arity(), table.size());
          layout().copy(relation, images, 0, rows);
          return Table.of(rows.toRun());
        });
  }

  /** The facts that another store with the same ids lacks. */
  public Store<A> minus(Store<A> other) {
    return withTables(
        relation -> Table.of(tables[relation].rows().minus(other.tables[relation].rows())));
  }

  /** These facts and another store's, sharing this one's storage. */
  public Store<A> union(Store<A> other) {
    Dictionary<A> both = dictionary.covering(other, id -> true);
    return empty(signature, both, Math.max(nextNumber, other.nextNumber))
        .withTables(
            relation ->
                tables[relation].plus(
                    both.agreesWith(other.dictionary)
                        ? other.tables[relation].rows()
                        : other
                            .tables[relation]
                            .rows()
                            .map(id -> both.translate(other.dictionary, id))));
  }

  /** These facts, less those that another store lacks. */
  public Store<A> intersection(Store<A> other) {
    return withTables(
        relation ->
            Table.of(
                other.tables[relation].size() == 0
                    ? Run.empty(tables[relation].arity())
                    : tables[relation]
                        .rows()
                        .filter(
                            row ->
                                other.tables[relation].contains(
                                    Mapping.map(
                                        row, id -> other.dictionary.translate(dictionary, id))))));
  }

  /** An empty buffer for each relation. */
  public Rows[] newRows() {
    return Arrays.stream(tables).map(table -> new Rows(table.arity(), 0)).toArray(Rows[]::new);
  }

  /** Takes a row of the relation with some index. */
  public interface FactVisitor {
    void visit(int relation, int[] row);
  }

  /** Visits the facts that hold a value or an element of a sort, once for each column that does. */
  public void forEachHolding(int id, boolean isValue, FactVisitor visitor) {
    signature
        .relations()
        .forEachWithIndex(
            (relation, index) ->
                relation
                    .columns()
                    .forEachWithIndex(
                        (sort, column) -> {
                          if (signature.valueSorts().contains(sort) == isValue) {
                            tables[index].forEachHolding(
                                column, id, row -> visitor.visit(index, row));
                          }
                        }));
  }

  /** The elements that belong to a sort. */
  public IntOpenHashSet sortMembers() {
    IntOpenHashSet members = new IntOpenHashSet();
    signature
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              if (relation.isSort()) {
                tables[index].rows().forEach(row -> members.add(row[0]));
              }
            });
    return members;
  }

  /**
   * The positions of the elements that are fixed. A rule is asked again for each match, so the last
   * answer is kept.
   */
  public BitSet fixedPositions(Fixed<A> fixed) {
    FixedElements<A> known = lastFixed;
    if (known == null || known.fixed() != fixed) {
      int[] ids = elements();
      known = new FixedElements<>(fixed, new BitSet(ids.length));
      for (int position = 0; position < ids.length; position++) {
        known.positions().set(position, fixed.contains(dictionary, ids[position]));
      }
      lastFixed = known;
    }
    return known.positions();
  }

  /** The index of an id among the {@link #elements()}, which is its slot in a join. */
  public int position(int id) {
    return Arrays.binarySearch(elements(), id);
  }

  /** Every id in use, sorted. The array is shared. */
  public int[] elements() {
    int[] known = elements;
    if (known == null) {
      known = size() <= FEW_CELLS ? sortElements() : markElements();
      elements = known;
    }
    return known;
  }

  /** The facts by the positions of their elements. */
  public FactPositions layout() {
    FactPositions known = layout;
    if (known == null) {
      known = new FactPositions(this);
      layout = known;
    }
    return known;
  }

  /** An index or a statistic, which is worked out when first needed. Its key decides its type. */
  @SuppressWarnings("unchecked")
  public <T> T derived(Object key, Supplier<T> compute) {
    Map<Object, Object> known = derived;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      derived = known;
    }
    // Not computeIfAbsent: one may be derived from another.
    Object value = known.get(key);
    if (value == null) {
      value = compute.get();
      known.put(key, value);
    }
    return (T) value;
  }

  private int[] sortElements() {
    int count = 0;
    for (Table table : tables) {
      count += table.size() * table.arity();
    }
    int[] ids = new int[count];
    int at = 0;
    for (Table table : tables) {
      System.arraycopy(table.rows().cells(), 0, ids, at, table.size() * table.arity());
      at += table.size() * table.arity();
    }
    return Arrays.copyOf(ids, BitmapSort.byComparing(ids, 0, count));
  }

  private int[] markElements() {
    IdSet ids = new IdSet();
    for (Table table : tables) {
      Interruption.check();
      for (int id : table.rows().cells()) {
        ids.add(id);
      }
    }
    return ids.toSortedArray();
  }

  public boolean contains(int id) {
    if (id == Ids.NONE || (Ids.isNumbered(id) && Ids.number(id) >= nextNumber)) {
      return false;
    }
    int[] known = elements;
    if (known != null) {
      return Arrays.binarySearch(known, id) >= 0;
    }
    for (Table table : tables) {
      if (table.mentions(id)) {
        return true;
      }
    }
    return false;
  }

  /** The id of an attribute that is in use here, or {@link Ids#NONE}. */
  public int find(A attribute) {
    int id = dictionary.find(attribute);
    return contains(id) ? id : Ids.NONE;
  }

  /** An attribute that fails the test. The last test that passed is not run again. */
  public Option<A> findRejected(Predicate<? super A> test) {
    if (lastAccepted != test) {
      for (int id : elements()) {
        if (!test.test(dictionary.decode(id))) {
          return Option.some(dictionary.decode(id));
        }
      }
      lastAccepted = test;
    }
    return Option.none();
  }

  public Fact<A> fact(int relation, int[] row) {
    return new Fact<>(
        signature.relations().get(relation).name(),
        Vector.tabulate(row.length, column -> dictionary.decode(row[column])));
  }

  /** A fact whose renamed row is not in {@code other}. */
  public Option<Fact<A>> findMissingFrom(Store<A> other, IntUnaryOperator rename) {
    for (int relation = 0; relation < tables.length; relation++) {
      Run rows = tables[relation].rows();
      int[] renamed = new int[rows.arity()];
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < renamed.length; column++) {
          renamed[column] = rename.applyAsInt(rows.get(row, column));
        }
        if (!other.tables[relation].contains(renamed)) {
          return Option.some(fact(relation, rows.row(row)));
        }
      }
    }
    return Option.none();
  }

  /** A fact that {@code other} lacks. */
  public Option<Fact<A>> findMissingFrom(Store<A> other) {
    return findMissingFrom(other, id -> other.dictionary.translate(dictionary, id));
  }

  public boolean isOfSameModel(Store<?> other) {
    return signature.equals(other.signature)
        && dictionary.attributes().equals(other.dictionary.attributes());
  }

  @Override
  @SuppressWarnings("unchecked") // Equal Attributes describe the same type.
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Store<?> that && isOfSameModel(that) && hasSameFacts((Store<A>) that));
  }

  private boolean hasSameFacts(Store<A> other) {
    if (size() != other.size()) {
      return false;
    }
    return dictionary.agreesWith(other.dictionary)
        ? IntStream.range(0, tables.length)
            .allMatch(
                i ->
                    tables[i] == other.tables[i]
                        || tables[i].rows().hasSameRows(other.tables[i].rows()))
        : findMissingFrom(other).isEmpty();
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int sum = 1;
      for (int relation = 0; relation < tables.length; relation++) {
        Run rows = tables[relation].rows();
        for (int row = 0; row < rows.size(); row++) {
          int fact = relation;
          for (int column = 0; column < rows.arity(); column++) {
            fact = HashCommon.mix(fact + dictionary.decode(rows.get(row, column)).hashCode());
          }
          sum += fact;
        }
      }
      hash = sum;
    }
    return hash;
  }
}
