package dev.poim.structures.internal.store;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one relation: a large shared base with an overlay of added and removed rows. An edit
 * copies only the overlay, which is folded in when it outgrows the square root of the base. So a
 * small edit costs O(√n), amortised.
 */
public final class Table {
  private static final int TINY = 64;

  private final Run base;

  /** Disjoint from the base. */
  private final Run added;

  /** Part of the base. */
  private final Run removed;

  private final int size;
  private volatile @Nullable Table folded;

  private Table(Run base, Run added, Run removed) {
    this.base = base;
    this.added = added;
    this.removed = removed;
    this.size = base.size() + added.size() - removed.size();
  }

  public static Table of(Run rows) {
    Run none = Run.empty(rows.arity());
    return new Table(rows, none, none);
  }

  static int overlayLimit(int baseSize) {
    return TINY + 2 * (int) Math.sqrt(baseSize);
  }

  public Run base() {
    return base;
  }

  public Run added() {
    return added;
  }

  public Run removed() {
    return removed;
  }

  public int arity() {
    return base.arity();
  }

  public int size() {
    return size;
  }

  public boolean isFlat() {
    return added.size() == 0 && removed.size() == 0;
  }

  /** All the rows as one run. It costs a copy, once, unless the table is flat. */
  public Run rows() {
    return isFlat() ? base : folded().base;
  }

  /** The same rows, with an overlay that is small enough to search and copy. */
  public Table settled() {
    return folded != null || added.size() + removed.size() > overlayLimit(base.size())
        ? folded()
        : this;
  }

  private Table folded() {
    Table known = folded;
    if (known == null) {
      known = of(base.minus(removed).union(added));
      folded = known;
    }
    return known;
  }

  public Table plus(Run rows) {
    if (rows.size() == 0) {
      return this;
    }
    if (base.size() <= TINY) {
      return of(rows().union(rows));
    }
    Table table = settled();
    Run more = table.added.union(RunMerge.minus(rows, table.base));
    Run fewer = table.removed.minus(rows);
    return more.size() == table.added.size() && fewer.size() == table.removed.size()
        ? table
        : new Table(table.base, more, fewer);
  }

  /**
   * Rows that an earlier, smaller state of this table lacks: at least those that start with the
   * first {@code length} of the values when their columns are in some order. It costs the overlay
   * and, unless the two share a base, the rows that start so.
   */
  @SuppressWarnings("ReferenceEquality")
  public Table since(Table earlier, int[] columns, int[] values, int length) {
    Table now = earlier.base == base ? this : settled();
    Table old = earlier.base == now.base ? earlier : earlier.settled();
    if (old.base == now.base) {
      return of(now.beyond(old));
    }
    int[] back = new int[columns.length];
    Arrays.setAll(back, column -> Ints.indexOf(columns, column));
    Run grown =
        RunMerge.beyond(ordered(now.base, columns), ordered(old.base, columns), values, length);
    Run edited =
        now.added.union(old.removed).filter(row -> now.contains(row) && !old.contains(row));
    return of(ordered(grown, back).minus(now.removed).minus(old.added).union(edited));
  }

  /** The rows that another table lacks. Where the two share a base, it costs their overlays. */
  @SuppressWarnings("ReferenceEquality")
  public Run beyond(Table other) {
    return base == other.base
        ? added.minus(other.added).union(other.removed.minus(removed))
        : rows().minus(other.rows());
  }

  public Table minus(Run rows) {
    if (rows.size() == 0) {
      return this;
    }
    Table table = settled();
    return base.size() <= TINY
        ? of(rows().minus(rows))
        : new Table(
            table.base,
            table.added.minus(rows),
            table.removed.union(RunMerge.minus(rows, RunMerge.minus(rows, table.base))));
  }

  public boolean contains(int[] row) {
    return added.contains(row) || (base.contains(row) && !removed.contains(row));
  }

  public boolean mentions(int id) {
    Table table = settled();
    int inBase =
        table.base.size() <= TINY
            ? table.base.occurrencesByScan(id)
            : table.base.indexes().occurrences(id);
    return (inBase > 0 && inBase > table.removed.occurrencesByScan(id))
        || table.added.occurrencesByScan(id) > 0;
  }

  /** Visits the rows that start with the first {@code length} of the values. */
  public void forEachStartingWith(int[] values, int length, Consumer<int[]> visit) {
    for (Run run : List.of(base, added)) {
      Run.Range range = run.startingWith(values, length);
      for (int row = range.from(); row < range.to(); row++) {
        int[] found = run.row(row);
        if (!removed.contains(found)) {
          visit.accept(found);
        }
      }
    }
  }

  /** Visits the rows that hold {@code id} in a column, through the index that leads with it. */
  public void forEachHolding(int column, int id, Consumer<int[]> visit) {
    int[] order = new int[arity()];
    Arrays.setAll(order, i -> i == 0 ? column : i <= column ? i - 1 : i);
    settled()
        .ordered(order)
        .forEachStartingWith(
            new int[] {id},
            1,
            reordered -> {
              int[] row = new int[order.length];
              for (int i = 0; i < order.length; i++) {
                row[order[i]] = reordered[i];
              }
              visit.accept(row);
            });
  }

  /** The rows that hold one of some ids. For many, a scan costs less than the indexes. */
  public Run holdingAny(int[] ids) {
    if (ids.length > overlayLimit(size)) {
      IdSet wanted = new IdSet();
      Arrays.stream(ids).forEach(wanted::add);
      return rows()
          .filter(
              row -> {
                int found = 0;
                for (int id : row) {
                  found |= wanted.bit(id);
                }
                return found != 0;
              });
    }
    Rows found = new Rows(arity(), 0);
    for (int column = 0; column < arity(); column++) {
      for (int id : ids) {
        forEachHolding(column, id, found::add);
      }
    }
    return found.toRun();
  }

  /** The same rows with their columns in another order. */
  public Table ordered(int[] columns) {
    return new Table(ordered(base, columns), ordered(added, columns), ordered(removed, columns));
  }

  private static Run ordered(Run run, int[] columns) {
    return run.size() == 0 ? run : run.indexes().ordered(columns);
  }
}
