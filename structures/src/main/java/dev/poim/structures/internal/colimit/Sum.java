package dev.poim.structures.internal.colimit;

import dev.poim.category.Obstruction;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Interruption;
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
    for (int i = 0; i < parts.size(); i++) {
      Store<A> part = parts.get(i);
      dictionary =
          i > 0 && part == parts.get(i - 1) ? dictionary : dictionary.covering(part, id -> true);
      nextNumber = Math.max(nextNumber, part.nextNumber());
    }
    Gluing<A> gluing = new Gluing<>(empty, dictionary, fixed, nextNumber);
    Placement<A> placement = new Placement<>(gluing, fixed);
    for (int first = 0, next = 0; first < parts.size(); first = next) {
      while (next < parts.size() && parts.get(next) == parts.get(first)) {
        next++;
      }
      placement.add(parts.get(first), next - first);
    }
    int[] images = placement.images();
    int[] offsets = placement.offsets();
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

  public Store<A> object() {
    return object;
  }

  public Arrow<A> injection(int index) {
    Interruption.check();
    Store<A> part = parts.get(index);
    return new Arrow<>(
        part,
        object,
        Mapping.on(part, Arrays.copyOfRange(images, offsets[index], offsets[index + 1])));
  }

  /** The universal map, for one leg from each part. */
  public Arrow<A> copair(Store<A> target, Iterator<Arrow<A>> legs) {
    int[] positions = object.layout().positionsOf(images);
    int[] values = new int[object.elements().length];
    int next = 0;
    for (Store<A> part : parts) {
      Interruption.check();
      for (int image : legs.next().from(part).to(target).mapping().imagesOf(part)) {
        values[positions[next++]] = image;
      }
    }
    return new Arrow<>(object, target, Mapping.on(object, values));
  }
}
