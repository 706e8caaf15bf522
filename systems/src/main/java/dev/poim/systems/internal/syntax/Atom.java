package dev.poim.systems.internal.syntax;

import dev.poim.structures.PathTest;
import io.vavr.collection.Seq;

/** A fact of a rule, or a path. */
public record Atom(Name relation, PathTest.Length length, Seq<Term> arguments) {
  @Override
  public String toString() {
    String mark =
        switch (length) {
          case ONE -> "";
          case SOME -> "+";
          case ANY -> "*";
        };
    return relation + mark + arguments.mkString("(", ", ", ")");
  }
}
