package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which structures and homomorphisms belong to a category. It refuses the others. */
final class Membership<A> {
  final Store<A> empty;
  final Fixed<A> fixed;
  private final @Nullable Predicate<? super A> admitted;

  Membership(Store<A> empty, Fixed<A> fixed, @Nullable Predicate<? super A> admitted) {
    this.empty = empty;
    this.fixed = fixed;
    this.admitted = admitted;
  }

  Membership<A> fixing(Fixed<A> other) {
    return new Membership<>(empty, other, admitted);
  }

  Membership<A> admitting(Predicate<? super A> test) {
    Predicate<? super A> before = admitted;
    return new Membership<>(
        empty,
        fixed,
        before == null ? test : attribute -> before.test(attribute) && test.test(attribute));
  }

  Store<A> store(Structure<A> object) {
    return check(object.store());
  }

  private Store<A> check(Store<A> store) {
    checkArgument(
        empty.isOfSameModel(store),
        "a structure of %s is not in this category of %s, or has other attributes",
        store.signature().name(),
        empty.signature().name());
    if (admitted != null) {
      for (A rejected : store.findRejected(admitted)) {
        throw new IllegalArgumentException(
            rejected
                + " cannot occur in an object of this category; a rule needs one that admits its variables");
      }
    }
    return store;
  }

  Arrow<A> arrow(Homomorphism<A> f) {
    return f.fixes == fixed && admitted == null ? f.arrow() : check(f.arrow());
  }

  private Arrow<A> check(Arrow<A> f) {
    Dictionary<A> names = check(f.source()).dictionary();
    check(f.target());
    BitSet isFixed = f.mapping().listsAllOf(f.source()) ? f.source().fixedPositions(fixed) : null;
    for (int entry = 0; entry < f.mapping().size(); entry++) {
      int id = f.mapping().key(entry);
      if ((isFixed == null ? fixed.contains(names, id) : isFixed.get(entry)) && f.moves(entry)) {
        throw new IllegalArgumentException(
            "%s is fixed, but is sent to %s"
                .formatted(names.decode(id), f.target().dictionary().decode(f.apply(id))));
      }
    }
    return f;
  }

  /** A match, in the ids of the given pattern and data. */
  Arrow<A> match(Homomorphism<A> match, Store<A> pattern, Store<A> data) {
    Arrow<A> arrow = arrow(match);
    checkArgument(
        arrow.source().equals(pattern) && arrow.target().equals(data),
        "%s is no match of this pattern in this data",
        match);
    return arrow.from(pattern).to(data);
  }

  /** Wraps an arrow that is known to belong. */
  Homomorphism<A> morphism(Arrow<A> arrow) {
    return new Homomorphism<>(arrow, fixed);
  }

  Homomorphism<A> checkedMorphism(
      Structure<A> source, Structure<A> target, Function<? super A, ? extends A> map) {
    Store<A> from = store(source);
    Store<A> to = store(target);
    Mapping mapping =
        Mapping.on(from, id -> to.dictionary().find(map.apply(from.dictionary().decode(id))));
    for (Fact<A> fact : from.findMissingFrom(to, mapping)) {
      Fact<A> image = new Fact<>(fact.relation(), fact.arguments().map(map));
      throw new IllegalArgumentException(
          "%s is sent to %s, which the target lacks".formatted(fact, image));
    }
    return morphism(check(new Arrow<>(from, to, mapping)));
  }
}
