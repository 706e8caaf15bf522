package dev.poim.structures.internal.terms;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import java.util.stream.IntStream;

/** Which elements of a structure are of which sort. */
public final class Sorts {
  private Sorts() {}

  public static boolean holds(Store<?> store, String sort, int element) {
    Signature signature = store.signature();
    return holds(store, signature.relations().indexOf(signature.relation(sort)), element);
  }

  /** Is the element of any sort, and so no value? */
  public static boolean isMember(Store<?> store, int element) {
    Seq<Relation> relations = store.signature().relations();
    return IntStream.range(0, relations.size())
        .anyMatch(index -> relations.get(index).isSort() && holds(store, index, element));
  }

  private static boolean holds(Store<?> store, int sort, int element) {
    Table table = store.table(sort);
    int[] key = {element};
    return table.added().startingWith(key, 1).size() + table.base().startingWith(key, 1).size()
        > table.removed().startingWith(key, 1).size();
  }
}
