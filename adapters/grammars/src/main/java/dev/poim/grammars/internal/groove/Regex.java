package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Function;

/** The label of an edge of a rule: a regular expression over labels. */
sealed interface Regex {
  /** With {@code isSharp}, a type without its subtypes. */
  record Atom(Label label, boolean isSharp) implements Regex {}

  /** Any label of a kind that is among the listed ones, or that is not. */
  record Wildcard(Label.Kind kind, Option<String> variable, boolean isExcluding, Seq<String> listed)
      implements Regex {}

  /** The path of no steps, {@code =}. */
  record Same() implements Regex {}

  record Not(Regex inner) implements Regex {}

  record Inverse(Regex inner) implements Regex {}

  record Repeat(Regex inner, boolean mayBeEmpty) implements Regex {}

  record Sequence(Regex first, Regex second) implements Regex {}

  record Choice(Seq<Regex> options) implements Regex {}

  static Regex field(String name) {
    return new Atom(Label.edge(name), false);
  }

  /** Does it match exactly one edge? */
  default boolean isSingle() {
    return this instanceof Atom || this instanceof Wildcard;
  }

  /** Itself, and all that it is made of. */
  default Seq<Regex> parts() {
    Seq<Regex> below = Vector.empty();
    if (this instanceof Not not) {
      below = Vector.of(not.inner);
    } else if (this instanceof Inverse inverse) {
      below = Vector.of(inverse.inner);
    } else if (this instanceof Repeat repeat) {
      below = Vector.of(repeat.inner);
    } else if (this instanceof Sequence sequence) {
      below = Vector.of(sequence.first, sequence.second);
    } else if (this instanceof Choice choice) {
      below = choice.options;
    }
    return below.flatMap(Regex::parts).prepend(this);
  }

  /** The same with something else for each wildcard. */
  default Regex replacing(Function<Wildcard, Regex> change) {
    if (this instanceof Not not) {
      return new Not(not.inner.replacing(change));
    }
    if (this instanceof Inverse inverse) {
      return new Inverse(inverse.inner.replacing(change));
    }
    if (this instanceof Repeat repeat) {
      return new Repeat(repeat.inner.replacing(change), repeat.mayBeEmpty);
    }
    if (this instanceof Sequence both) {
      return new Sequence(both.first.replacing(change), both.second.replacing(change));
    }
    if (this instanceof Choice choice) {
      return new Choice(choice.options.map(option -> option.replacing(change)));
    }
    return this instanceof Wildcard wildcard ? change.apply(wildcard) : this;
  }

  default Seq<Wildcard> wildcards() {
    return parts().filter(Wildcard.class::isInstance).map(Wildcard.class::cast);
  }
}
