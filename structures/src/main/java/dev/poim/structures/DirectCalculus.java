package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.structures.internal.colimit.Instantiation;
import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Either;

/** Feeds matches to a template. Those of our own join are never made into morphisms. */
final class DirectCalculus {
  private DirectCalculus() {}

  static <A> Either<Obstruction, Store<A>> evaluate(
      Membership<A> members,
      Homomorphism<A> left,
      Homomorphism<A> right,
      Structure<A> target,
      Matches<Homomorphism<A>> matches) {
    Store<A> pattern = left.arrow.source();
    Store<A> data = members.store(target);
    Instantiation<A> template =
        new Instantiation<>(members.arrow(left), members.arrow(right), data, members.fixed);
    if (matches instanceof JoinMatches<A> ours && ours.isSearch(pattern, data, members.fixed)) {
      Join join = ours.plan().witnesses(template.neededSlots());
      while (join.next()) {
        template.add(join.values());
      }
    } else {
      for (Homomorphism<A> match : matches) {
        Arrow<A> arrow = members.arrow(match);
        checkArgument(
            arrow.source().equals(pattern) && arrow.target().equals(data),
            "%s is no match of this rule in this data",
            match);
        template.add(Mapping.map(pattern.elements(), arrow.from(pattern).to(data).mapping()));
      }
    }
    return template.finish();
  }
}
