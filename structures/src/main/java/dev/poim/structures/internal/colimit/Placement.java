package dev.poim.structures.internal.colimit;

import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Names the elements of one part of a coproduct after another, and adds its facts to a gluing. */
final class Placement<A> {
  private final Gluing<A> gluing;
  private final Dictionary<A> dictionary;
  private final Fixed<A> fixed;
  private final IdSet taken = new IdSet();
  private final IdSet knownFixed = new IdSet();
  private final IntArrayList images = new IntArrayList();
  private final IntArrayList offsets = IntArrayList.of(0);
  private final IntArrayList moved = new IntArrayList();
  private final IntArrayList movedTo = new IntArrayList();

  Placement(Gluing<A> gluing, Fixed<A> fixed) {
    this.gluing = gluing;
    this.dictionary = gluing.dictionary();
    this.fixed = fixed;
  }

  /** Adds one or more copies of a part. */
  void add(Store<A> part, int copies) {
    moved.clear();
    movedTo.clear();
    for (int element : part.elements()) {
      int id = dictionary.translate(part.dictionary(), element);
      int image = taken.add(id) || isFixed(id) ? id : gluing.fresh(dictionary.kindOf(id));
      images.add(image);
      if (image != element) {
        moved.add(element);
        movedTo.add(image);
      }
    }
    Interruption.check();
    offsets.add(images.size());
    gluing.addAll(part, Mapping.of(moved.toIntArray(), movedTo.toIntArray()));
    if (copies > 1) {
      repeat(part, copies - 1);
    }
  }

  /** All the movable names of a part that has just been added are taken. */
  private void repeat(Store<A> part, int times) {
    int size = part.elements().length;
    BitSet isFixed = part.fixedPositions(fixed);
    int[] movable = IntStream.range(0, size).filter(i -> !isFixed.get(i)).toArray();
    int[] kinds = Mapping.map(movable, i -> part.dictionary().kindOf(part.elements()[i]));
    for (int relation = 0; relation < part.relations(); relation++) {
      gluing.rows(relation).expect((long) times * part.table(relation).size());
    }
    int start = images.size();
    images.size(Math.addExact(start, Math.multiplyExact(times, size)));
    int[] placed = images.elements();
    for (int copy = 0; copy < times; copy++, start += size) {
      Interruption.check();
      System.arraycopy(placed, start - size, placed, start, size);
      for (int i = 0; i < movable.length; i++) {
        placed[start + movable[i]] = gluing.fresh(kinds[i]);
      }
      offsets.add(start + size);
      gluing.addCopy(part, placed, start);
    }
  }

  private boolean isFixed(int id) {
    return knownFixed.contains(id) || (fixed.contains(dictionary, id) && knownFixed.add(id));
  }

  /** For one part after another, where each of its elements went. */
  int[] images() {
    return images.toIntArray();
  }

  /** Where the images of each part start, and where the last end. */
  int[] offsets() {
    return offsets.toIntArray();
  }
}
