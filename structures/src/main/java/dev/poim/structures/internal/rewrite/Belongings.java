package dev.poim.structures.internal.rewrite;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;

/**
 * Adds to the left side of an edit what goes with a deleted element though the pattern does not
 * mention it: its subsorts with their fields, and its descriptions.
 *
 * @param images where the match sends the elements of the left side
 * @param bound the values that are put in
 */
@SuppressWarnings("ArrayRecordComponent") // They are written to, and never compared.
record Belongings<A>(
    Store<A> data,
    Gluing<A> names,
    Int2IntLinkedOpenHashMap images,
    IntOpenHashSet bound,
    Rows[] kept,
    Rows[] deleted) {
  void add() {
    Signature signature = data.signature();
    Seq<Relation> relations = signature.relations();
    boolean hasSubsorts =
        relations.exists(
            relation ->
                relation.isSort()
                    && signature.isTyped(relation)
                    && !signature.supersorts(relation.name()).isEmpty());
    if (!hasSubsorts && signature.descriptions().isEmpty()) {
      return;
    }
    Run[] listed = Arrays.stream(deleted).map(Rows::toRun).toArray(Run[]::new);
    IntLinkedOpenHashSet owners = new IntLinkedOpenHashSet();
    relations.forEachWithIndex(
        (relation, index) -> {
          if (relation.isSort()) {
            listed[index].forEach(row -> owners.add(row[0]));
          }
        });
    Int2IntOpenHashMap preimages = new Int2IntOpenHashMap();
    if (hasSubsorts) {
      images.keySet().forEach((int name) -> preimages.put(images.get(name), name));
    }
    relations.forEachWithIndex(
        (relation, index) -> {
          boolean describes = signature.descriptions().contains(relation);
          for (int owner :
              describes || (hasSubsorts && relation.isDefining())
                  ? owners.toIntArray()
                  : new int[0]) {
            if (describes || listed[index].startingWith(new int[] {owner}, 1).size() == 0) {
              copy(index, owner, deleted, preimages);
            }
          }
        });
  }

  private void copy(int relation, int owner, Rows[] into, Int2IntOpenHashMap preimages) {
    Seq<String> columns = data.signature().relations().get(relation).columns();
    data.table(relation)
        .forEachStartingWith(
            new int[] {images.getOrDefault(owner, owner)},
            1,
            row -> {
              row[0] = owner;
              for (int column = 1; column < row.length; column++) {
                if (data.signature().valueSorts().contains(columns.get(column))) {
                  bound.add(row[column]);
                } else {
                  row[column] = field(row[column], preimages);
                }
              }
              into[relation].add(row);
            });
  }

  private int field(int image, Int2IntOpenHashMap preimages) {
    if (!preimages.containsKey(image)) {
      int name = names.fresh(data.dictionary().kindOf(image));
      preimages.put(image, name);
      images.put(name, image);
      data.signature()
          .relations()
          .forEachWithIndex(
              (relation, index) -> {
                if (relation.isDefining()) {
                  copy(index, name, kept, preimages);
                }
              });
    }
    return preimages.get(image);
  }
}
