package dev.poim.structures.internal.working;

import dev.poim.category.Isomorphism;
import dev.poim.category.Occurrence;
import dev.poim.category.inplace.Taken;
import dev.poim.structures.Attributes;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.iso.Comparison;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;

/** A step of a working graph, as two of its states. */
final class TakenStep<A, S extends Structure<A>> implements Taken<S, Homomorphism<A>> {
  private final Host<A, S> host;
  private final S before;
  private final Supplier<Store<A>> after;
  private final boolean isParallel;
  private final Function<Supplier<Store<A>>, Seq<Occurrence<Homomorphism<A>>>> occurrences;

  TakenStep(
      Host<A, S> host,
      Supplier<Store<A>> before,
      Supplier<Store<A>> after,
      boolean isParallel,
      Function<Supplier<Store<A>>, Seq<Occurrence<Homomorphism<A>>>> occurrences) {
    this.host = host;
    this.before = host.object(before);
    this.after = after;
    this.isParallel = isParallel;
    this.occurrences = occurrences;
  }

  @Override
  public S before() {
    return before;
  }

  @Override
  public Seq<Occurrence<Homomorphism<A>>> occurrences() {
    return occurrences.apply(() -> host.store(before));
  }

  @Override
  public boolean isParallel() {
    return isParallel;
  }

  /**
   * The two results can differ only in the names of their new elements, so only the facts on those
   * are compared.
   */
  @Override
  public Isomorphism<Homomorphism<A>> naming(Homomorphism<A> comatch) {
    Store<A> old = host.store(before);
    Store<A> defined = host.arrow(comatch).target();
    Store<A> result = after.get();
    Attributes<A> attributes = old.dictionary().attributes();
    Fixed<A> isOld =
        Fixed.of(
            element ->
                attributes.numberOf(element) < old.nextNumber() || host.fixed().contains(element));
    Function<Store<A>, Store<A>> onNew =
        store ->
            store.withTables(
                relation ->
                    Table.of(
                        store
                            .table(relation)
                            .beyond(old.table(relation))
                            .filter(
                                row ->
                                    Arrays.stream(row)
                                        .anyMatch(id -> !isOld.contains(store.dictionary(), id)))));
    Arrow<A> renaming =
        Comparison.isomorphism(onNew.apply(defined), onNew.apply(result), isOld)
            .getOrElseThrow(
                why ->
                    new IllegalStateException(
                        "a step in place differs from its definition: " + why));
    int[] from =
        Arrays.stream(renaming.source().elements())
            .filter(id -> renaming.apply(id) != id)
            .toArray();
    int[] to = Mapping.map(from, renaming::apply);
    return new Isomorphism<>(
        host.morphism(() -> new Arrow<>(defined, result, Mapping.of(from, to)), element -> null),
        host.morphism(() -> new Arrow<>(result, defined, Mapping.of(to, from)), element -> null));
  }

  @Override
  public S lateObject(Supplier<S> object) {
    return host.object(() -> host.store(object.get()));
  }

  @Override
  public Homomorphism<A> lateMorphism(Supplier<Homomorphism<A>> morphism) {
    return host.lateMorphism(morphism);
  }
}
