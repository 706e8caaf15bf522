package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterators;
import dev.poim.category.Matches;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.structures.internal.colimit.Sum;
import dev.poim.structures.internal.overlap.OverlapSearch;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** The overlap search, in the morphisms of a category. */
record StructureOverlaps<A>(Membership<A> members, Option<OverlapSearch<A>> search) {
  static <A> StructureOverlaps<A> of(
      Membership<A> members, Overlapping<? extends Structure<A>, Homomorphism<A>> sought) {
    Store<A> first = members.store(sought.first());
    Store<A> second = members.store(sought.second());
    Overlapping<Store<A>, Arrow<A>> inner =
        new Overlapping<>(
            first,
            second,
            sought
                .inFirst()
                .map(it -> new Overlapping.Apart<>(into(members, it.part(), first), it.mode())),
            sought
                .inSecond()
                .map(it -> new Overlapping.Apart<>(into(members, it.part(), second), it.mode())),
            sought
                .contact()
                .map(
                    it ->
                        new Overlapping.Contact<>(
                            into(members, it.intoFirst(), first),
                            into(members, it.intoSecond(), second))),
            sought.isGeneral());
    return new StructureOverlaps<>(
        members,
        Sum.of(List.of(first, second), members.empty, members.fixed)
            .toOption()
            .map(sum -> new OverlapSearch<>(sum, members.fixed, inner)));
  }

  private static <A> Arrow<A> into(Membership<A> members, Homomorphism<A> part, Store<A> whole) {
    Arrow<A> arrow = members.arrow(part);
    checkArgument(arrow.target().equals(whole), "%s does not end in the object to overlap", part);
    return arrow;
  }

  Matches<Overlap<Homomorphism<A>>> all() {
    return () ->
        search.fold(
            Collections::emptyIterator, found -> Iterators.transform(found.all(), this::overlap));
  }

  Seq<Overlap<Homomorphism<A>>> finest(Predicate<Overlap<Homomorphism<A>>> test) {
    return search
        .toVector()
        .flatMap(found -> found.finest(one -> test.test(overlap(one))))
        .map(this::overlap);
  }

  private Overlap<Homomorphism<A>> overlap(OverlapSearch.Found<A> found) {
    return new Overlap<>(
        members.morphism(found.first()),
        members.morphism(found.second()),
        Vector.ofAll(found.contacts()).map(members::morphism));
  }
}
