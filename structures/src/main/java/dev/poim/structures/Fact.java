package dev.poim.structures;

import io.vavr.collection.Seq;

/**
 * One tuple of a relation.
 *
 * @param relation the relation's name
 * @param arguments one for each column
 */
public record Fact<A>(String relation, Seq<A> arguments) {
  /** The argument in a column, counted from zero. */
  public A get(int column) {
    return arguments.get(column);
  }

  @Override
  public String toString() {
    return relation + arguments.mkString("(", ", ", ")");
  }
}
