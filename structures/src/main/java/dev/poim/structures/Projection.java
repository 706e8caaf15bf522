package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.RowList;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * The direct calculus of a select query: one row for each match, holding the images of some
 * elements. It is Rel(H) for the template Gr(S), without building H.
 */
public final class Projection<A> {
  private final Store<A> data;
  private final Query query;
  private final Seq<String> columns;

  /** For each column its index among the slots, or -1 for a column of nulls. */
  private final int[] places;

  private final int[] slots;

  Projection(
      Store<A> pattern,
      Store<A> data,
      Membership<A> members,
      Condition<Homomorphism<A>> condition,
      Seq<String> columns,
      Seq<Option<A>> elements) {
    checkArgument(
        columns.size() == elements.size(),
        "%s names for %s columns",
        columns.size(),
        elements.size());
    ConditionCompiler<A> guards = new ConditionCompiler<>(pattern, data, members);
    Seq<A> read = elements.flatMap(element -> element).distinct();
    this.data = data;
    this.query = guards.addTo(Query.of(pattern, data, members.fixed), condition);
    this.columns = columns;
    this.places =
        Ints.toArray(elements.map(element -> element.map(read::indexOf).getOrElse(-1)).asJava());
    this.slots = Ints.toArray(read.map(guards::slotOf).asJava());
  }

  /** All the rows. A cell takes four bytes, and is decoded when it is read. */
  public Multirelation<A> rows() {
    if (slots.length == 0) {
      return table(query.plan().count(), (row, place) -> 0);
    }
    RowList rows = Solutions.list(query.plan(), slots);
    return table(rows.size(), rows::get);
  }

  /** Each row once. For the elements that are in no column, one witness is enough. */
  public Multirelation<A> distinctRows() {
    if (slots.length == 0) {
      return table(query.plan().all().next() ? 1 : 0, (row, place) -> 0);
    }
    Run rows = Solutions.sets(query, List.of(slots)).get(0);
    return table(rows.size(), rows::get);
  }

  private Multirelation<A> table(long size, IntBinaryOperator ids) {
    if (size > Integer.MAX_VALUE) {
      throw new LimitExceededException(
          "a table can hold " + Integer.MAX_VALUE + " rows; use COUNT or LIMIT");
    }
    return Multirelation.of(
        columns,
        (int) size,
        (row, column) ->
            places[column] < 0
                ? null
                : data.dictionary().decode(ids.applyAsInt(row, places[column])));
  }
}
