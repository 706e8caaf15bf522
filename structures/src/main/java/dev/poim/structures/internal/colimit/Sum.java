package dev.poim.structures.internal.colimit;

import dev.poim.category.Obstruction;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * A coproduct, made in one pass over its parts. An element keeps its name unless an earlier part
 * has taken it, so the coproduct of parts that share only fixed elements is their union.
 */
public final class Sum<A> {
  private final List<Store<A>> parts;
  private final Store<A> object;

  /** For one part after another, where each of its elements went. */
  private final int[] images;

  private final int[] offsets;

  private Sum(List<Store<A>> parts, Store<A> object, int[] images, int[] offsets) {
    this.parts = parts;
    this.object = object;
    this.images = images;
    this.offsets = offsets;
  }

  @SuppressWarnings("ReferenceEquality")
  public static <A> Either<Obstruction, Sum<A>> of(
      List<Store<A>> parts, Store<A> empty, Fixed<A> fixed) {
    Dictionary<A> dictionary = (parts.isEmpty() ? empty : parts.get(0)).dictionary();
    int nextNumber = 0;
    long[] facts = new long[empty.relations()];
    int[] offsets = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      Store<A> part = parts.get(i);
      dictionary =
          i > 0 && part == parts.get(i - 1) ? dictionary : dictionary.covering(part, id -> true);
      nextNumber = Math.max(nextNumber, part.nextNumber());
      for (int relation = 0; relation < facts.length; relation++) {
        facts[relation] += part.table(relation).size();
      }
      offsets[i + 1] = Math.addExact(offsets[i], part.elements().length);
    }
    Gluing<A> gluing = new Gluing<>(empty, dictionary, fixed, nextNumber);
    for (int relation = 0; relation < empty.relations(); relation++) {
      gluing.rows(relation).expect(facts[relation]);
    }
    IdSet taken = new IdSet();
    int[] images = new int[offsets[parts.size()]];
    for (int i = 0; i < parts.size(); i++) {
      int[] placed =
          place(parts.get(i), i > 0 && parts.get(i) == parts.get(i - 1), gluing, taken, fixed);
      System.arraycopy(placed, 0, images, offsets[i], placed.length);
      gluing.addAll(parts.get(i), Mapping.on(parts.get(i), placed));
    }
    return gluing
        .close()
        .map(
            object ->
                new Sum<>(
                    parts,
                    object,
                    gluing.hasMerged() ? Mapping.map(images, gluing::find) : images,
                    offsets));
  }

  /** {@code isCopy} says that the part came just before too, so all its names are taken. */
  private static <A> int[] place(
      Store<A> part, boolean isCopy, Gluing<A> gluing, IdSet taken, Fixed<A> fixed) {
    Dictionary<A> dictionary = gluing.dictionary();
    int[] placed = part.elements().clone();
    for (int i = 0; i < placed.length; i++) {
      int id = dictionary.translate(part.dictionary(), placed[i]);
      boolean keepsName =
          isCopy
              ? part.fixedPositions(fixed).get(i)
              : taken.add(id) || fixed.contains(dictionary, id);
      placed[i] = keepsName ? id : gluing.fresh(dictionary.kindOf(id));
    }
    return placed;
  }

  public Store<A> object() {
    return object;
  }

  public Arrow<A> injection(int index) {
    Store<A> part = parts.get(index);
    return new Arrow<>(
        part,
        object,
        Mapping.on(part, Arrays.copyOfRange(images, offsets[index], offsets[index + 1])));
  }

  /** The universal map, for one leg from each part. */
  public Arrow<A> copair(Store<A> target, Iterator<Arrow<A>> legs) {
    int[] values = new int[images.length];
    int next = 0;
    for (Store<A> part : parts) {
      Arrow<A> leg = legs.next().from(part).to(target);
      for (int id : part.elements()) {
        values[next++] = leg.apply(id);
      }
    }
    return new Arrow<>(object, target, Mapping.of(images, values));
  }
}
