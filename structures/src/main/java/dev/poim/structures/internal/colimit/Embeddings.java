package dev.poim.structures.internal.colimit;

import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Option;
import java.util.stream.IntStream;

/** Images, and the morphisms that are inclusions up to isomorphism. */
public final class Embeddings {
  private Embeddings() {}

  /** The facts that {@code f} reaches, under the target's names. */
  public static <A> Store<A> image(Arrow<A> f) {
    return f.mapping().size() == 0
        ? f.target().withTables(f.source()::table)
        : f.source().mapInto(f.target(), f.mapping());
  }

  /** Injective, and sending no movable element to a fixed one, which no inverse could undo. */
  public static <A> boolean isEmbedding(Arrow<A> f, Fixed<A> fixed) {
    Mapping mapping = f.mapping();
    return f.isInjective()
        && IntStream.range(0, mapping.size())
            .noneMatch(
                entry ->
                    f.moves(entry)
                        && fixed.contains(f.target().dictionary(), mapping.value(entry)));
  }

  public static <A> Option<Arrow<A>> corestrict(Arrow<A> f, Arrow<A> embedding) {
    Mapping back =
        Mapping.on(f.source(), f.to(embedding.target()).mapping().andThen(embedding.preimage()));
    return Option.when(
        f.source().findMissingFrom(embedding.source(), back).isEmpty(),
        new Arrow<>(f.source(), embedding.source(), back));
  }

  /** An isomorphism to a copy, in the dictionary of {@code other}, with no movable name of it. */
  public static <A> Arrow<A> renameApart(Store<A> store, Store<A> other, Fixed<A> fixed) {
    Dictionary<A> dictionary = other.dictionary().covering(store, id -> true);
    Store<A> empty = Store.empty(store.signature(), dictionary);
    Gluing<A> gluing =
        new Gluing<>(empty, dictionary, fixed, Math.max(store.nextNumber(), other.nextNumber()));
    Mapping renaming =
        Mapping.on(
            store,
            element -> {
              int id = dictionary.translate(store.dictionary(), element);
              return !fixed.contains(dictionary, id) && other.contains(id)
                  ? gluing.fresh(dictionary.kindOf(id))
                  : id;
            });
    gluing.addAll(store, renaming);
    return new Arrow<>(store, gluing.close().get(), renaming);
  }
}
