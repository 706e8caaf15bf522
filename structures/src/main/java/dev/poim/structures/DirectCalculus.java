package dev.poim.structures;

import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.structures.internal.colimit.Instantiation;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Either;

/** Feeds matches to a template. Those of our own join are never made into morphisms. */
final class DirectCalculus {
  private DirectCalculus() {}

  /** An arrow to the goal, which for the pushout is the one from the data. */
  static <A> Either<Obstruction, Arrow<A>> run(
      Membership<A> members,
      Homomorphism<A> left,
      Homomorphism<A> right,
      Structure<A> target,
      Matches<Homomorphism<A>> matches,
      Instantiation.Goal goal) {
    Store<A> pattern = left.arrow().source();
    Store<A> data = members.store(target);
    Instantiation<A> template =
        new Instantiation<>(members.arrow(left), members.arrow(right), data, members.fixed, goal);
    if (matches instanceof JoinMatches<A> ours && ours.isSearch(pattern, data, members.fixed)) {
      ours.queries().forEach(template::addAll);
    } else {
      for (Homomorphism<A> match : matches) {
        template.add(
            Mapping.map(pattern.elements(), members.match(match, pattern, data).mapping()));
      }
    }
    return template.finish();
  }
}
