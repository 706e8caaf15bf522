package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.terms.Operations;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a signature demands of its structures. */
final class WellFormed {
  private WellFormed() {}

  /** Puts elements into the sorts that their facts imply, then checks the whole. */
  static <A> Store<A> complete(Store<A> given) {
    Seq<Relation> relations = given.signature().relations();
    if (!relations.exists(
        relation ->
            relation.isSort() || relation.isFunctional() || given.signature().isTyped(relation))) {
      return given;
    }
    Store<A> store =
        given.withTables(
            index ->
                relations.get(index).isSort() ? completeSort(given, index) : given.table(index));
    for (int index = 0; index < relations.size(); index++) {
      if (relations.get(index).isFunctional()) {
        checkKeys(store, index);
      }
      if (relations.get(index).isTotalFunction()) {
        checkTotal(store, index);
      }
    }
    checkSortsAreDisjoint(store);
    checkTypes(store);
    checkEquations(store);
    return store;
  }

  private static <A> void checkTypes(Store<A> store) {
    Signature signature = store.signature();
    for (String sort :
        signature.relations().exists(signature::isTyped)
            ? signature.valueSorts()
            : Vector.<String>empty()) {
      IdSet seen = new IdSet();
      forEachCell(
          store,
          sort::equals,
          (relation, row, id) -> {
            if (!seen.add(id)) {
              return;
            }
            A value = store.dictionary().decode(id);
            if (!signature.admits(sort, value)) {
              throw new IllegalArgumentException(
                  "%s is no %s, as %s needs".formatted(value, sort, factAt(store, relation, row)));
            }
          });
    }
  }

  private static <A> void checkEquations(Store<A> store) {
    if (store.signature().equations().isEmpty()) {
      return;
    }
    for (Operations.Paths paths : new Operations(store.signature()).equations()) {
      Equation equation = paths.equation();
      for (int id :
          firstColumn(store, store.signature().indexOf(equation.sort())).toSortedArray()) {
        int left = Operations.follow(store, paths.left(), id);
        int right = Operations.follow(store, paths.right(), id);
        if (left != right) {
          Dictionary<A> names = store.dictionary();
          throw new IllegalArgumentException(
              "the equation %s gives %s on the left and %s on the right for %s"
                  .formatted(equation, names.decode(left), names.decode(right), names.decode(id)));
        }
      }
    }
  }

  private static <A> Table completeSort(Store<A> store, int index) {
    Relation sort = store.signature().relations().get(index);
    IdSet members = firstColumn(store, index);
    Rows implied = new Rows(sort.arity(), 0);
    forEachCell(
        store,
        column -> store.signature().isA(column, sort.name()),
        (relation, row, id) -> {
          if (!members.contains(id)) {
            if (sort.arity() > 1) {
              throw new IllegalArgumentException(
                  "%s needs %s to be declared as %s"
                      .formatted(
                          factAt(store, relation, row), store.dictionary().decode(id), sort));
            }
            members.add(id);
            implied.add(new int[] {id});
          }
        });
    return store.table(index).plus(implied.toRun());
  }

  private static <A> void checkKeys(Store<A> store, int index) {
    int key = store.signature().relations().get(index).keyLength();
    Run rows = store.table(index).rows();
    for (int row = 1; row < rows.size(); row++) {
      int column = 0;
      while (rows.get(row, column) == rows.get(row - 1, column)) {
        column++;
      }
      if (column >= key) {
        throw new IllegalArgumentException(
            "%s and %s cannot both hold"
                .formatted(factAt(store, index, row - 1), factAt(store, index, row)));
      }
    }
  }

  private static <A> void checkTotal(Store<A> store, int index) {
    Relation function = store.signature().relations().get(index);
    IdSet defined = firstColumn(store, index);
    for (int id :
        firstColumn(store, store.signature().indexOf(function.columns().head())).toSortedArray()) {
      checkArgument(
          defined.contains(id), "%s has no result for %s", function, store.dictionary().decode(id));
    }
  }

  private static <A> void checkSortsAreDisjoint(Store<A> store) {
    Signature signature = store.signature();
    for (Relation sort : signature.relations().filter(Relation::isSort)) {
      IdSet members = firstColumn(store, signature.indexOf(sort.name()));
      forEachCell(
          store,
          other -> !signature.overlap(other, sort.name()),
          (relation, row, id) -> {
            if (members.contains(id)) {
              throw clash(store, id, sort.name(), relation, row);
            }
          });
    }
  }

  private static <A> IllegalArgumentException clash(
      Store<A> store, int id, String sort, int relation, int row) {
    Signature signature = store.signature();
    A element = store.dictionary().decode(id);
    Fact<A> fact = factAt(store, relation, row);
    List<Fact<A>> reasons = new ArrayList<>();
    forEachCell(
        store,
        column -> signature.isA(column, sort),
        (index, place, cell) -> {
          if (cell == id) {
            reasons.add(factAt(store, index, place));
          }
        });
    Fact<A> reason =
        Vector.ofAll(reasons)
            .maxBy(
                known ->
                    signature.relation(known.relation()).isSort()
                        ? signature.supersorts(known.relation()).size()
                        : Integer.MAX_VALUE)
            .get();
    return new IllegalArgumentException(
        "%s is of sort %s in %s, but has another sort in %s: %s"
            .formatted(
                element,
                sortIn(signature, reason, element, column -> signature.isA(column, sort)),
                reason,
                fact,
                sortIn(signature, fact, element, column -> !signature.overlap(column, sort))));
  }

  private static <A> String sortIn(
      Signature signature, Fact<A> fact, A element, Predicate<String> wanted) {
    return signature
        .relation(fact.relation())
        .columns()
        .zip(fact.arguments())
        .find(cell -> cell._2.equals(element) && wanted.test(cell._1))
        .get()
        ._1;
  }

  private interface CellVisitor {
    void visit(int relation, int row, int id);
  }

  private static void forEachCell(Store<?> store, Predicate<String> ofSort, CellVisitor visitor) {
    Interruption.check();
    for (int relation = 0; relation < store.relations(); relation++) {
      Seq<String> columns = store.signature().relations().get(relation).columns();
      Run rows = store.table(relation).rows();
      for (int column :
          IntStream.range(0, columns.size()).filter(i -> ofSort.test(columns.get(i))).toArray()) {
        for (int row = 0; row < rows.size(); row++) {
          visitor.visit(relation, row, rows.get(row, column));
        }
      }
    }
  }

  private static IdSet firstColumn(Store<?> store, int relation) {
    Run rows = store.table(relation).rows();
    IdSet ids = new IdSet();
    Arrays.stream(rows.cells(), 0, rows.size()).forEach(ids::add);
    return ids;
  }

  private static <A> Fact<A> factAt(Store<A> store, int relation, int row) {
    return store.fact(relation, store.table(relation).rows().row(row));
  }
}
