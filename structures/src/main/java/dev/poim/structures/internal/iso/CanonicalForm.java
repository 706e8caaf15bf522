package dev.poim.structures.internal.iso;

import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Renames the movable elements by their canonical labels. */
public final class CanonicalForm {
  private static final int KINDS = 4;

  /** Far enough out that a fixed set holds it only if it holds the whole kind. */
  private static final int FAR_NUMBER = 1 << 27;

  private CanonicalForm() {}

  public static <A> Arrow<A> of(Store<A> store, Fixed<A> fixed) {
    Dictionary<A> names = store.dictionary();
    // Ids depend on the order of loading, so the fixed elements are ranked by how they print.
    Int2IntOpenHashMap ranks = new Int2IntOpenHashMap();
    Arrays.stream(store.elements())
        .filter(id -> fixed.contains(names, id))
        .mapToObj(
            id ->
                new Printed(
                    id,
                    names.decode(id).toString(),
                    names.decode(id).getClass().getName(),
                    names.decode(id).hashCode()))
        .sorted(
            Comparator.comparing(Printed::text)
                .thenComparing(Printed::type)
                .thenComparingInt(Printed::hash))
        .forEachOrdered(element -> ranks.put(element.id, ranks.size()));
    int kind = movableKind(names, fixed);
    Int2IntOpenHashMap labels = new Int2IntOpenHashMap();
    int next = 0;
    for (Skeleton.Component component : new Skeleton<>(store, fixed, ranks::get).components()) {
      for (int id : component.elements) {
        int label = fixed.firstOutside(names, kind, next);
        labels.put(id, label);
        next = Ids.number(label) + 1;
      }
    }
    Mapping renaming = Mapping.on(store, id -> labels.getOrDefault(id, id));
    return new Arrow<>(
        store,
        store.mapInto(
            Store.empty(store.signature(), names, Math.max(next, store.nextNumber())), renaming),
        renaming);
  }

  /** The kind of the elements that labels become. */
  public static <A> int movableKind(Dictionary<A> names, Fixed<A> fixed) {
    return IntStream.range(0, KINDS)
        .filter(k -> !fixed.contains(names.attributes().numbered(k, FAR_NUMBER)))
        .findFirst()
        .orElse(0);
  }

  private record Printed(int id, String text, String type, int hash) {}
}
