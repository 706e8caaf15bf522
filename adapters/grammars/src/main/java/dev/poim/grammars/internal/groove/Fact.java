package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** A fact in the language of systems. */
record Fact(String relation, Seq<String> arguments) {
  static Fact node(String name) {
    return new Fact(Sort.NODE.column, Vector.of(name));
  }

  @Override
  public String toString() {
    return arguments.mkString(relation + "(", ", ", ")");
  }
}
