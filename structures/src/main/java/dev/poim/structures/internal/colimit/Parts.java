package dev.poim.structures.internal.colimit;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Substructures that are closed under something. */
public final class Parts {
  private Parts() {}

  /** A part, in the ids of the whole, with the facts that describe its elements there. */
  public static <A> Store<A> described(Store<A> part, Store<A> whole) {
    Signature signature = whole.signature();
    return whole.withTables(
        index -> {
          Relation relation = signature.relations().get(index);
          if (!signature.descriptions().contains(relation)) {
            return part.table(index);
          }
          Run owners =
              part.table(
                      signature.relations().indexOf(signature.relation(relation.columns().head())))
                  .rows();
          Rows facts = new Rows(relation.arity(), 0);
          for (int row = 0; row < owners.size(); row++) {
            whole.table(index).forEachStartingWith(owners.row(row), 1, facts::add);
          }
          return Table.of(facts.toRun());
        });
  }

  /** The least well-formed part that holds some facts: it adds what defines their elements. */
  public static <A> Store<A> generated(Store<A> facts, Store<A> whole) {
    Seq<Relation> relations = whole.signature().relations();
    Rows[] rows = whole.newRows();
    IntOpenHashSet seen = new IntOpenHashSet(facts.elements());
    IntArrayList waiting = new IntArrayList(facts.elements());
    while (!waiting.isEmpty()) {
      int[] element = {waiting.popInt()};
      relations.forEachWithIndex(
          (relation, index) -> {
            if (relation.isDefining()) {
              whole
                  .table(index)
                  .forEachStartingWith(
                      element,
                      1,
                      row -> {
                        rows[index].add(row);
                        Arrays.stream(row).filter(seen::add).forEach(waiting::add);
                      });
            }
          });
    }
    return whole.withTables(
        index -> Table.of(facts.table(index).rows().union(rows[index].toRun())));
  }

  /** For each fact, the least part that holds it. */
  public static <A> List<Store<A>> ofEachFact(Store<A> whole) {
    List<Store<A>> parts = new ArrayList<>();
    for (int relation = 0; relation < whole.relations(); relation++) {
      Run facts = whole.table(relation).rows();
      for (int row = 0; row < facts.size(); row++) {
        Rows[] one = whole.newRows();
        one[relation].add(facts.row(row));
        parts.add(generated(whole.withTables(index -> Table.of(one[index].toRun())), whole));
      }
    }
    return parts;
  }
}
