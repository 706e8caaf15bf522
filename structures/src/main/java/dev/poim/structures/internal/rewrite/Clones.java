package dev.poim.structures.internal.rewrite;

import dev.poim.category.Obstruction;
import dev.poim.structures.internal.colimit.Parts;
import dev.poim.structures.internal.colimit.Square;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.terms.Sorts;
import io.vavr.control.Either;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The interface of a rule that clones: what the rule keeps, with some elements copied in their
 * context.
 *
 * @param fold from the interface onto what is kept
 * @param names sends the rule's name for a copy to that copy
 */
record Clones<A>(Arrow<A> fold, IntUnaryOperator names) {
  /**
   * Makes the copies, one after another.
   *
   * @param pairs each original, followed by the rule's name for its copy
   * @param dropped facts that the copies do not get
   */
  static <A> Either<Obstruction, Clones<A>> in(
      Store<A> kept, IntArrayList pairs, Store<A> dropped, Fixed<A> fixed) {
    Arrow<A> fold = Arrow.inclusion(kept, kept);
    Int2IntOpenHashMap copies = new Int2IntOpenHashMap();
    for (int i = 0; i < pairs.size(); i += 2) {
      int original = pairs.getInt(i);
      Store<A> whole = fold.source();
      if (!Sorts.isMember(whole, original) || fixed.contains(whole.dictionary(), original)) {
        A name = whole.dictionary().decode(original);
        return Either.left(
            Obstruction.of(name + " cannot be cloned: it is a constant, or is deleted", name));
      }
      Store<A> part = generated(whole, IntList.of(original));
      // What leads back to the original, such as an edge's inverse, is copied with it.
      Arrow<A> shared =
          Arrow.inclusion(
              generated(
                  whole,
                  IntArrayList.wrap(
                      Arrays.stream(part.elements())
                          .filter(id -> !generated(whole, IntList.of(id)).contains(original))
                          .toArray())),
              part);
      Square<A> twice = Square.pushout(shared, shared, fixed).get();
      Arrow<A> same = Arrow.inclusion(part, part);
      Either<Obstruction, Square<A>> cloned =
          Cloning.complement(
              new Deletion<>(twice.mediate(same, same), Arrow.inclusion(part, whole)), fixed);
      if (cloned.isLeft()) {
        return Either.left(cloned.getLeft());
      }
      copies.put(pairs.getInt(i + 1), cloned.get().first().apply(twice.first().apply(original)));
      fold = cloned.get().second().andThen(fold);
    }
    IntUnaryOperator names = id -> copies.getOrDefault(id, id);
    Store<A> all = fold.source();
    Store<A> context =
        all.withTables(
            relation -> all.table(relation).minus(dropped.table(relation).rows().map(names)));
    return Either.right(
        new Clones<>(
            pairs.isEmpty()
                ? fold
                : new Arrow<>(context, kept, Mapping.on(context, fold.mapping())),
            names));
  }

  private static <A> Store<A> generated(Store<A> whole, IntList elements) {
    Rows[] rows = whole.newRows();
    whole
        .signature()
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              if (relation.isSort()) {
                elements.forEach(
                    (int id) ->
                        whole
                            .table(index)
                            .forEachStartingWith(new int[] {id}, 1, rows[index]::add));
              }
            });
    return Parts.generated(whole.withTables(index -> Table.of(rows[index].toRun())), whole);
  }
}
