package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Lists;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table: a multiset of rows over named columns, where a cell may be null. Rows keep the order in
 * which they were added, but equality ignores it. It is immutable.
 */
public final class Multirelation<A> {
  private final Seq<String> columns;

  private final CellReader<A> cells;
  private final int size;

  interface CellReader<A> {
    @Nullable A get(int row, int column);
  }

  private Multirelation(Seq<String> columns, int size, CellReader<A> cells) {
    this.columns = columns;
    this.cells = cells;
    this.size = size;
  }

  static <A> Multirelation<A> of(Seq<String> columns, int size, CellReader<A> cells) {
    return new Multirelation<>(new Builder<A>(columns).columns, size, cells);
  }

  /**
   * The rows of some tables, one table after another. It copies nothing.
   *
   * @throws IllegalArgumentException unless there is at least one, and all have the same columns
   */
  public static <A> Multirelation<A> concat(Seq<Multirelation<A>> tables) {
    checkArgument(
        tables.map(Multirelation::columns).distinct().size() == 1,
        "the tables must have the same columns");
    return tables.reduceLeft(
        (first, second) ->
            of(
                first.columns,
                Math.addExact(first.size, second.size),
                (row, column) ->
                    row < first.size
                        ? first.cells.get(row, column)
                        : second.cells.get(row - first.size, column)));
  }

  /**
   * Starts a table.
   *
   * @throws IllegalArgumentException if two columns have one name
   */
  public static <A> Builder<A> builder(Seq<String> columns) {
    return new Builder<>(columns);
  }

  /** The names of the columns. */
  public Seq<String> columns() {
    return columns;
  }

  /** The number of rows, repeats included. */
  public int size() {
    return size;
  }

  /** One cell; none for a null. */
  public Option<A> get(int row, int column) {
    return Option.of(
        cells.get(Objects.checkIndex(row, size), Objects.checkIndex(column, columns.size())));
  }

  /**
   * The cell of a named column, as in {@code get(0, "age", Long.class)}; none for a null.
   *
   * @throws IllegalArgumentException if there is no such column, or the cell is of another type
   */
  public <T> Option<T> get(int row, String column, Class<T> type) {
    checkArgument(
        columns.contains(column), "there is no column %s among %s", column, columns.mkString(", "));
    return get(row, columns.indexOf(column))
        .peek(
            cell -> checkArgument(type.isInstance(cell), "%s is no %s", cell, type.getSimpleName()))
        .map(type::cast);
  }

  /** The rows, as a view. */
  public List<Seq<Option<A>>> rows() {
    return new AbstractList<>() {
      @Override
      public Seq<Option<A>> get(int row) {
        Objects.checkIndex(row, size);
        return Vector.tabulate(columns.size(), column -> Multirelation.this.get(row, column));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** The rows with their multiplicities. */
  public ImmutableMultiset<Seq<Option<A>>> asMultiset() {
    return ImmutableMultiset.copyOf(rows());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multirelation<?> that
        && columns.equals(that.columns)
        && asMultiset().equals(that.asMultiset());
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, asMultiset());
  }

  /** The columns and the first 50 rows. */
  @Override
  public String toString() {
    return columns.mkString("(", ", ", ") ")
        + Structure.abbreviate(
            Lists.transform(
                rows(),
                row ->
                    row.map(cell -> cell.map(String::valueOf).getOrElse("null"))
                        .mkString("(", ", ", ")")),
            size);
  }

  /** Collects rows. It is not safe for use by two threads. */
  public static final class Builder<A> {
    private final Seq<String> columns;
    private final List<@Nullable A> cells = new ArrayList<>();
    private int size;

    private Builder(Seq<String> columns) {
      checkArgument(
          columns.distinct().size() == columns.size(), "two columns have one name in %s", columns);
      this.columns = columns.toVector();
    }

    /** Adds a row of nulls. */
    public Builder<A> addRow() {
      for (int column = 0; column < columns.size(); column++) {
        cells.add(null);
      }
      size++;
      return this;
    }

    /** Adds a row with one cell for each column. */
    public Builder<A> addRow(Seq<Option<A>> row) {
      checkArgument(
          row.size() == columns.size(), "%s cells for %s columns", row.size(), columns.size());
      addRow();
      row.forEachWithIndex((cell, column) -> cell.forEach(value -> set(column, value)));
      return this;
    }

    /**
     * Fills a cell of the last row.
     *
     * @throws IllegalArgumentException if it is filled already
     */
    public Builder<A> set(int column, A value) {
      checkState(size > 0, "there is no row yet");
      A earlier =
          cells.set(
              (size - 1) * columns.size() + Objects.checkIndex(column, columns.size()), value);
      checkArgument(
          earlier == null,
          "a cell of column %s has two values, %s and %s",
          columns.get(column),
          earlier,
          value);
      return this;
    }

    /** The table. */
    public Multirelation<A> build() {
      List<@Nullable A> all = new ArrayList<>(cells);
      int width = columns.size();
      return new Multirelation<>(columns, size, (row, column) -> all.get(row * width + column));
    }
  }
}
