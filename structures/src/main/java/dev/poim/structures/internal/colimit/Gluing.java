package dev.poim.structures.internal.colimit;

import dev.poim.category.Obstruction;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.ElementMap;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Adds facts to a base structure and identifies elements: union-find, closed under the functional
 * dependencies. It fails where two fixed elements meet. It costs what it touches, and the result
 * shares the rest with the base.
 */
public final class Gluing<A> {
  private final Store<A> base;
  private final Dictionary<A> dictionary;
  private final Fixed<A> fixed;
  private final Table[] tables;
  private final Rows[] pending;
  private int nextNumber;
  private @Nullable Merges merges;
  private @Nullable Obstruction obstruction;

  /** Union-find, made only when needed: the common gluing identifies nothing. */
  private static final class Merges {
    final ElementMap parents = new ElementMap();
    final IntArrayList losers = new IntArrayList();
    int rewritten;
  }

  /**
   * Starts from the facts of {@code base}.
   *
   * @param dictionary extends the base's, and names every listed element that will be added
   * @param nextNumber above the number of every numbered element that will be added
   */
  public Gluing(Store<A> base, Dictionary<A> dictionary, Fixed<A> fixed, int nextNumber) {
    this.base = base;
    this.dictionary = dictionary;
    this.fixed = fixed;
    this.nextNumber = Math.max(nextNumber, base.nextNumber());
    this.tables = new Table[base.relations()];
    this.pending = new Rows[base.relations()];
    for (int relation = 0; relation < tables.length; relation++) {
      tables[relation] = base.table(relation);
      pending[relation] = new Rows(tables[relation].arity(), 0);
    }
  }

  /** A gluing that can take in the fixed elements of {@code other}. */
  public static <A> Gluing<A> onto(Store<A> base, Store<A> other, Fixed<A> fixed) {
    Dictionary<A> dictionary =
        base.dictionary().covering(other, id -> fixed.contains(other.dictionary(), id));
    return new Gluing<>(base, dictionary, fixed, other.nextNumber());
  }

  public Dictionary<A> dictionary() {
    return dictionary;
  }

  /** An element that is neither in use nor fixed. */
  public int fresh(int kind) {
    int id = fixed.firstOutside(dictionary, kind, nextNumber);
    nextNumber = Ids.number(id) + 1;
    return id;
  }

  /** Where the facts of a relation are to be added. */
  public Rows rows(int relation) {
    return pending[relation];
  }

  /** Adds facts that are sorted already. */
  public void add(int relation, Run facts) {
    Relation declared = base.signature().relations().get(relation);
    if (declared.isFunctional() || base.signature().isTyped(declared)) {
      pending[relation].addAll(facts, id -> id);
    } else {
      tables[relation] = tables[relation].plus(facts);
    }
  }

  public void addAll(Store<A> store, IntUnaryOperator rename) {
    for (int relation = 0; relation < pending.length; relation++) {
      pending[relation].addAll(store.table(relation).rows(), rename);
    }
  }

  /** Adds a store's facts, with its elements replaced by the images from {@code offset} on. */
  public void addCopy(Store<A> store, int[] images, int offset) {
    for (int relation = 0; relation < pending.length; relation++) {
      store.layout().copy(relation, images, offset, pending[relation]);
    }
  }

  public void identify(int first, int second) {
    if (!merge(first, second) && obstruction == null) {
      A one = dictionary.decode(find(first));
      A other = dictionary.decode(find(second));
      obstruction =
          Obstruction.of(
              one + " and " + other + " are both fixed, yet would be glued together", one, other);
    }
  }

  /** A fixed element stands for its class; failing that, the oldest does. */
  private boolean merge(int first, int second) {
    int one = find(first);
    int other = find(second);
    if (one == other) {
      return true;
    }
    boolean oneIsFixed = fixed.contains(dictionary, one);
    boolean otherIsFixed = fixed.contains(dictionary, other);
    if (oneIsFixed && otherIsFixed) {
      return false;
    }
    if (merges == null) {
      merges = new Merges();
    }
    boolean oneStays = oneIsFixed || (!otherIsFixed && one < other);
    merges.parents.put(oneStays ? other : one, oneStays ? one : other);
    merges.losers.add(oneStays ? other : one);
    return true;
  }

  /** The element that stands for {@code id} in the result. */
  public int find(int id) {
    if (merges == null) {
      return id;
    }
    ElementMap parents = merges.parents;
    int root = id;
    for (int up = parents.get(root); up != ElementMap.ABSENT; up = parents.get(root)) {
      root = up;
    }
    while (id != root) {
      int up = parents.get(id);
      parents.put(id, root);
      id = up;
    }
    return root;
  }

  /** Some rows, under the names that their elements have in the result. */
  public Run merged(Rows rows) {
    if (merges != null) {
      rows.rename(this::find);
    }
    return rows.toRun();
  }

  /** The map from the base into the result. */
  public Mapping onBase() {
    if (merges == null) {
      return Mapping.IDENTITY;
    }
    int[] moved = merges.losers.intStream().filter(base::contains).toArray();
    return Mapping.of(moved, Mapping.map(moved, this::find));
  }

  public boolean hasMerged() {
    return merges != null;
  }

  public Either<Obstruction, Store<A>> close() {
    do {
      Interruption.check();
      withdrawMerged();
      for (int relation = 0; relation < tables.length && obstruction == null; relation++) {
        insertPending(relation);
      }
    } while (obstruction == null && merges != null && merges.rewritten < merges.losers.size());
    return obstruction == null
        ? Either.right(new Store<>(base.signature(), dictionary, tables, nextNumber))
        : Either.left(obstruction);
  }

  /** Takes out the facts that name an element which has lost its name, to insert them again. */
  private void withdrawMerged() {
    if (merges == null) {
      return;
    }
    int[] losers = merges.losers.subList(merges.rewritten, merges.losers.size()).toIntArray();
    merges.rewritten = merges.losers.size();
    for (int relation = 0; relation < tables.length; relation++) {
      Table table = tables[relation];
      Run stale = table.holdingAny(losers);
      tables[relation] = table.minus(stale);
      pending[relation].addAll(stale, id -> id);
    }
  }

  private void insertPending(int relation) {
    if (pending[relation].isEmpty()) {
      return;
    }
    Run rows = merged(pending[relation]);
    pending[relation] = new Rows(rows.arity(), 0);
    Relation declared = base.signature().relations().get(relation);
    tables[relation] =
        tables[relation].plus(
            declared.isFunctional() ? withNewKeys(declared, tables[relation], rows) : rows);
    if (base.signature().isTyped(declared)) {
      rows.forEach(row -> checkTypes(declared, row));
    }
  }

  private void checkTypes(Relation relation, int[] row) {
    Signature signature = base.signature();
    for (int column = 0; column < row.length && obstruction == null; column++) {
      A value = dictionary.decode(row[column]);
      String sort = relation.columns().get(column);
      if (!signature.admits(sort, value)) {
        obstruction =
            Obstruction.of("%s is no %s, as %s needs".formatted(value, sort, relation), value);
      }
    }
    for (int index = 0; relation.isSort() && index < tables.length; index++) {
      Relation other = signature.relations().get(index);
      if (other.isSort()
          && obstruction == null
          && !signature.overlap(relation.name(), other.name())) {
        A element = dictionary.decode(row[0]);
        tables[index].forEachStartingWith(
            row,
            1,
            found ->
                obstruction =
                    Obstruction.of(
                        "%s would be of both sorts %s and %s"
                            .formatted(element, other.name(), relation.name()),
                        element));
      }
    }
  }

  /** Keeps the first row of each new key. Any other row only forces elements together. */
  private Run withNewKeys(Relation relation, Table table, Run rows) {
    int key = relation.keyLength();
    Rows kept = new Rows(rows.arity(), rows.size());
    int[] row = new int[rows.arity()];
    int[] holder = new int[rows.arity()];
    boolean[] isHeld = new boolean[1];
    Consumer<int[]> hold =
        known -> {
          System.arraycopy(known, 0, holder, 0, holder.length);
          isHeld[0] = true;
        };
    for (int index = 0; index < rows.size(); index++) {
      for (int column = 0; column < row.length; column++) {
        row[column] = rows.get(index, column);
        isHeld[0] &= column >= key || row[column] == holder[column];
      }
      if (!isHeld[0] && table.size() > 0) {
        table.forEachStartingWith(row, key, hold);
      }
      if (isHeld[0]) {
        identifyValues(relation, holder, row);
      } else {
        hold.accept(row);
        kept.add(row);
      }
    }
    return kept.toRun();
  }

  private void identifyValues(Relation relation, int[] known, int[] row) {
    for (int column = relation.keyLength(); column < row.length; column++) {
      if (!merge(known[column], row[column]) && obstruction == null) {
        Seq<Object> key =
            Vector.tabulate(relation.keyLength(), i -> dictionary.decode(find(row[i])));
        A one = dictionary.decode(find(known[column]));
        A other = dictionary.decode(find(row[column]));
        String reason =
            "%s(%s) would be both %s and %s"
                .formatted(relation.name(), key.mkString(", "), one, other);
        obstruction = Obstruction.of(reason, key.append(one).append(other).toJavaArray());
      }
    }
  }
}
