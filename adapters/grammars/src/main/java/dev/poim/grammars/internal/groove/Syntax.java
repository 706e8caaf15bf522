package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** An expression as it is written. Its names have no meaning yet, and may have no type. */
sealed interface Syntax {
  /** Its text is in the language of systems. */
  record Literal(Sort sort, String text) implements Syntax {}

  /** A variable or a field, as in {@code int:n.age}. */
  record Name(Option<Sort> sort, Option<String> owner, String name) implements Syntax {}

  /** The prefix says whose operator it is, as in {@code int:add(a, b)}. */
  record Call(Option<Sort> prefix, String operator, Seq<Syntax> arguments) implements Syntax {}
}
