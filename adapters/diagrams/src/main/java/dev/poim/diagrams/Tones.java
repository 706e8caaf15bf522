package dev.poim.diagrams;

import dev.poim.structures.Fact;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;

/** Which elements and facts of an object stand out, and as what. */
record Tones<A>(Function<A, Option<Kind>> ofElement, Function<Fact<A>, Option<Kind>> ofFact) {
  static <A> Tones<A> none() {
    return new Tones<>(element -> Option.none(), fact -> Option.none());
  }

  /** What passes its test is of this kind. */
  static <A> Tones<A> where(Kind kind, Predicate<A> elements, Predicate<Fact<A>> facts) {
    return new Tones<>(
        element -> Option.when(elements.test(element), kind),
        fact -> Option.when(facts.test(fact), kind));
  }

  /** What fails its test is of this kind. */
  static <A> Tones<A> unless(Kind kind, Predicate<A> elements, Predicate<Fact<A>> facts) {
    return where(kind, elements.negate(), facts.negate());
  }

  Tones<A> orElse(Tones<A> other) {
    return new Tones<>(
        element -> ofElement.apply(element).orElse(() -> other.ofElement.apply(element)),
        fact -> ofFact.apply(fact).orElse(() -> other.ofFact.apply(fact)));
  }
}
