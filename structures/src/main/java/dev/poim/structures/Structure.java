package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.poim.structures.internal.algebra.StructureAccess;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Memo;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.StoreBuilder;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Vector;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finite set of facts over a {@link Signature}. It is immutable, and equal to any structure with
 * the same signature and facts. Facts and elements come in the same order on every run.
 *
 * <p>A data model may extend this class to offer its own view of the facts.
 *
 * @param <A> the attributes: the things that facts are about
 */
public class Structure<A> {
  private static final int PRINTED_FACTS = 50;

  static {
    StructureAccess.supply(new AlgebraAccess());
  }

  /** It is built when it is first looked at, where it is part of a step that was taken in place. */
  private final Supplier<Store<A>> store;

  Structure(Store<A> store) {
    this.store = Suppliers.ofInstance(store);
  }

  Structure(Supplier<Store<A>> store) {
    this.store = Suppliers.memoize(store::get);
  }

  /** A view of another structure, which shares all its storage. */
  protected Structure(Structure<A> original) {
    this.store = original.store;
  }

  final Store<A> store() {
    return store.get();
  }

  /** Starts an empty structure. */
  public static <A> Builder<A> builder(Signature signature, Attributes<A> attributes) {
    return new Builder<>(Store.empty(signature, Dictionary.empty(attributes)));
  }

  /** The model that the facts belong to. */
  public final Signature signature() {
    return store().signature();
  }

  /** The kind of its elements, and the supply of new ones. */
  public final Attributes<A> attributes() {
    return store().dictionary().attributes();
  }

  /** The number of facts. */
  public final long size() {
    return store().size();
  }

  /** Is there no fact? */
  public final boolean isEmpty() {
    return size() == 0;
  }

  /**
   * The attributes that occur in some fact, each once. The list is a view that decodes on demand.
   */
  public final List<A> elements() {
    return Collections.unmodifiableList(
        Lists.transform(Ints.asList(store().elements()), store().dictionary()::decode));
  }

  /** Does the attribute occur in some fact? */
  public final boolean hasElement(A attribute) {
    return store().find(attribute) != Ids.NONE;
  }

  /** All the facts, relation after relation. */
  public final Iterable<Fact<A>> facts() {
    return Iterables.concat(signature().relations().map(relation -> facts(relation.name())));
  }

  /**
   * The facts of one relation, as a view. Those with the same leading arguments come together.
   *
   * @throws IllegalArgumentException if the signature has no such relation
   */
  public final List<Fact<A>> facts(String relation) {
    return facts(relation, List.of());
  }

  /** The facts of one relation that start with some arguments, found by binary search. */
  public final List<Fact<A>> facts(String relation, List<A> leading) {
    int arity = signature().relation(relation).arity();
    return rows(
        relation, leading, column -> new Fact<>(relation, Vector.tabulate(arity, column::apply)));
  }

  /**
   * Up to some of the facts that hold an attribute in any column. It builds an index for each
   * column.
   */
  public final List<Fact<A>> factsWith(A attribute, int most) {
    Set<Fact<A>> found = new LinkedHashSet<>();
    int id = store().find(attribute);
    for (boolean isValue : id == Ids.NONE ? List.<Boolean>of() : List.of(false, true)) {
      store()
          .forEachHolding(
              id,
              isValue,
              (relation, row) -> {
                if (found.size() < most) {
                  found.add(store().fact(relation, row));
                }
              });
    }
    return List.copyOf(found);
  }

  /** The same facts in a model's own terms: {@code view} reads the columns of one. */
  protected final <T> List<T> rows(
      String relation, List<A> leading, Function<IntFunction<A>, T> view) {
    return view(relation, leading, store().dictionary()::decode, view);
  }

  /**
   * The same, with each attribute replaced by a function of it, whose recent results are kept. It
   * is for one thread.
   */
  protected final <C, T> List<T> rows(
      String relation,
      List<A> leading,
      Function<? super A, ? extends C> function,
      Function<IntFunction<C>, T> view) {
    int size = leading.isEmpty() ? rowsOf(relation).size() : facts(relation, leading).size();
    return view(
        relation,
        leading,
        new Memo<>(size, id -> function.apply(store().dictionary().decode(id))),
        view);
  }

  private <C, T> List<T> view(
      String relation, List<A> leading, IntFunction<C> cell, Function<IntFunction<C>, T> view) {
    Run rows = rowsOf(relation);
    checkArgument(leading.size() <= rows.arity(), "%s has only %s columns", relation, rows.arity());
    Run.Range range =
        rows.startingWith(
            leading.stream().mapToInt(store().dictionary()::find).toArray(), leading.size());
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        int row = range.from() + Objects.checkIndex(index, range.size());
        return view.apply(column -> cell.apply(rows.get(row, column)));
      }

      @Override
      public int size() {
        return range.size();
      }
    };
  }

  /** The first arguments of a relation's facts, each once. */
  protected final List<A> leadingArguments(String relation) {
    Run rows = rowsOf(relation);
    List<A> found = new ArrayList<>();
    for (int row = 0;
        row < rows.size();
        row = Run.gallop(rows.cells(), row, rows.size(), rows.get(row, 0) + 1)) {
      found.add(store().dictionary().decode(rows.get(row, 0)));
    }
    return found;
  }

  /**
   * This structure without the facts of one relation that fail a test on their columns.
   *
   * @throws IllegalArgumentException if what is left is ill-formed
   */
  protected final Structure<A> retain(String relation, Predicate<IntFunction<A>> test) {
    return without(relation, row -> !test.test(column -> store().dictionary().decode(row[column])));
  }

  /** The same, with a test for each column, which sees each attribute once. */
  protected final Structure<A> retainColumns(String relation, List<Predicate<A>> tests) {
    Guard all =
        Guard.all(
            IntStream.range(0, tests.size())
                .mapToObj(
                    column ->
                        Guard.remembering(
                            column,
                            row ->
                                tests.get(column).test(store().dictionary().decode(row[column]))))
                .toList());
    return without(relation, all.negate().newTest());
  }

  private Structure<A> without(String relation, Predicate<int[]> unwanted) {
    int changed = signature().indexOf(relation);
    return new Structure<>(
        WellFormed.complete(
            store()
                .withTables(
                    index ->
                        index == changed
                            ? store().table(index).minus(rowsOf(relation).filter(unwanted))
                            : store().table(index))));
  }

  private Run rowsOf(String relation) {
    return store().table(signature().indexOf(relation)).rows();
  }

  /** Is the fact here? It costs a binary search. */
  public final boolean contains(Fact<A> fact) {
    Table table = store().table(signature().indexOf(fact.relation()));
    int[] row = Ints.toArray(fact.arguments().map(store().dictionary()::find).asJava());
    return row.length == table.arity() && table.contains(row);
  }

  /** Some of the facts, in this structure's ids. They need not be well formed by themselves. */
  final Store<A> select(Iterable<Fact<A>> facts) {
    Rows[] rows = store().newRows();
    for (Fact<A> fact : facts) {
      checkArgument(contains(fact), "%s is not among the facts", fact);
      rows[signature().indexOf(fact.relation())].add(
          Ints.toArray(fact.arguments().map(store().dictionary()::find).asJava()));
    }
    return store().withTables(relation -> Table.of(rows[relation].toRun()));
  }

  /** Is every fact of {@code other} here? */
  public final boolean containsAll(Structure<A> other) {
    return store().isOfSameModel(other.store()) && other.store().findMissingFrom(store()).isEmpty();
  }

  /**
   * The same facts under another signature, sharing their storage. A relation that only this
   * signature has is forgotten, and one that only the other has is empty.
   *
   * @throws IllegalArgumentException if the two declare one name differently, or the result is
   *     ill-formed
   */
  public final Structure<A> under(Signature other) {
    Table[] tables =
        other
            .relations()
            .map(
                relation -> {
                  if (!signature().declares(relation.name())) {
                    return Table.of(Run.empty(relation.arity()));
                  }
                  checkArgument(
                      signature().relation(relation.name()).equals(relation),
                      "%s is declared differently",
                      relation);
                  return store().table(signature().indexOf(relation.name()));
                })
            .toJavaArray(Table[]::new);
    return new Structure<>(
        WellFormed.complete(
            new Store<>(other, store().dictionary(), tables, store().nextNumber())));
  }

  /** Starts a structure with these facts. What is built shares their storage. */
  public final Builder<A> toBuilder() {
    return new Builder<>(store());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Structure<?> that && store().equals(that.store());
  }

  @Override
  public final int hashCode() {
    return store().hashCode();
  }

  /** The first 50 facts. */
  @Override
  public String toString() {
    return abbreviate(facts(), size());
  }

  /** Lists the first few of some items in braces. */
  protected static String abbreviate(Iterable<?> items, long count) {
    return Vector.ofAll(Iterables.limit(items, PRINTED_FACTS))
        .mkString("{", ", ", count > PRINTED_FACTS ? ", ... " + count + " in all}" : "}");
  }

  /** Collects facts. It is not safe for use by two threads. */
  public static final class Builder<A> {
    private final Signature signature;
    private final StoreBuilder<A> facts;

    private Builder(Store<A> start) {
      this.signature = start.signature();
      this.facts = new StoreBuilder<>(start);
    }

    /**
     * Adds a fact. An argument joins its column's sort by itself, unless that sort has fields.
     *
     * @throws IllegalArgumentException if there is no such relation, or it has another arity
     */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final Builder<A> add(String relation, A... arguments) {
      return add(relation, Arrays.asList(arguments));
    }

    /** Adds a fact. */
    public Builder<A> add(Fact<A> fact) {
      return add(fact.relation(), fact.arguments().asJava());
    }

    private Builder<A> add(String relation, List<A> arguments) {
      int index = signature.indexOf(relation);
      Relation declared = signature.relations().get(index);
      checkArgument(
          arguments.size() == declared.arity(),
          "%s takes %s arguments, not %s",
          declared,
          declared.arity(),
          arguments.size());
      int[] row = new int[arguments.size()];
      for (int column = 0; column < row.length; column++) {
        row[column] = facts.encode(arguments.get(column));
      }
      facts.add(index, row);
      return this;
    }

    /**
     * For a reader of large files: a way to add facts of one relation without making their
     * attributes.
     *
     * @throws IllegalArgumentException if there is no such relation
     */
    public PackedFacts packed(String relation) {
      return new PackedFacts(
          facts, signature.indexOf(relation), signature.relation(relation).arity());
    }

    /** An attribute of the supply that nothing added so far uses, and that no earlier call gave. */
    public A fresh() {
      return facts.fresh();
    }

    /** Adds facts. */
    public Builder<A> addAll(Iterable<Fact<A>> facts) {
      facts.forEach(this::add);
      return this;
    }

    /**
     * The structure. It costs a sort of the new facts and, where there are sorts or functions, a
     * check of all.
     *
     * @throws IllegalArgumentException if a function has two results or lacks one, an element lacks
     *     its fields, or an element is in two sorts
     */
    public Structure<A> build() {
      return new Structure<>(WellFormed.complete(facts.build()));
    }
  }
}
