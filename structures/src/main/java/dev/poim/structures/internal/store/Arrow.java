package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A homomorphism as the engine sees it. The mapping lists only elements of the source, and an id
 * that it does not list means the same attribute at both ends.
 */
public record Arrow<A>(Store<A> source, Store<A> target, Mapping mapping) {
  /** Sends each attribute to itself; the caller knows that the target has the source's facts. */
  public static <A> Arrow<A> inclusion(Store<A> source, Store<A> target) {
    Dictionary<A> from = source.dictionary();
    Dictionary<A> to = target.dictionary();
    return new Arrow<>(
        source,
        target,
        to.agreesWith(from) ? Mapping.IDENTITY : Mapping.on(source, id -> to.translate(from, id)));
  }

  public int apply(int id) {
    return mapping.applyAsInt(id);
  }

  public Arrow<A> andThen(Arrow<A> next) {
    return new Arrow<>(source, next.target, mapping.andThen(next.from(target).mapping, source));
  }

  /** The same morphism from an equal store, which may number its attributes differently. */
  @SuppressWarnings("ReferenceEquality")
  public Arrow<A> from(Store<A> equalSource) {
    return equalSource == source
        ? this
        : new Arrow<>(
            equalSource,
            target,
            inclusion(equalSource, source).mapping.andThen(mapping, equalSource));
  }

  /** The same morphism to an equal store. */
  @SuppressWarnings("ReferenceEquality")
  public Arrow<A> to(Store<A> equalTarget) {
    return equalTarget == target ? this : andThen(inclusion(target, equalTarget));
  }

  /** Is the listed element sent to an attribute other than itself? */
  public boolean moves(int entry) {
    return target.dictionary().translate(source.dictionary(), mapping.key(entry))
        != mapping.value(entry);
  }

  /** For an injective arrow: the element that is sent to an id, or {@link Ids#NONE}. */
  public IntUnaryOperator preimage() {
    Int2IntOpenHashMap listed = new Int2IntOpenHashMap(mapping.size());
    for (int entry = 0; entry < mapping.size(); entry++) {
      listed.put(mapping.value(entry), mapping.key(entry));
    }
    return id ->
        listed.containsKey(id)
            ? listed.get(id)
            : !mapping.lists(id) && source.contains(id) ? id : Ids.NONE;
  }

  public boolean isInjective() {
    Int2IntOpenHashMap seen = new Int2IntOpenHashMap(mapping.size());
    seen.defaultReturnValue(Ids.NONE);
    for (int entry = 0; entry < mapping.size(); entry++) {
      int value = mapping.value(entry);
      int earlier = seen.put(value, mapping.key(entry));
      if ((earlier != Ids.NONE && earlier != mapping.key(entry))
          || (!mapping.lists(value) && source.contains(value))) {
        return false;
      }
    }
    return true;
  }

  /** The inverse of an isomorphism. */
  public Arrow<A> inverse() {
    return new Arrow<>(target, source, Mapping.on(target, preimage()));
  }

  public boolean isSameMorphism(Arrow<A> other) {
    if (!source.equals(other.source) || !target.equals(other.target)) {
      return false;
    }
    Mapping theirs = other.from(source).to(target).mapping;
    return agreesOnListed(mapping, theirs) && agreesOnListed(theirs, mapping);
  }

  private static boolean agreesOnListed(Mapping first, Mapping second) {
    return IntStream.range(0, first.size())
        .allMatch(entry -> second.applyAsInt(first.key(entry)) == first.value(entry));
  }
}
