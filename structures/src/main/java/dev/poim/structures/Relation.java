package dev.poim.structures;

import io.vavr.collection.Seq;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One relation of a {@link Signature}. A sort is a relation too: it lists the sort's elements, each
 * with its fields.
 */
public final class Relation {
  enum Role {
    SORT,
    FUNCTION,
    OTHER
  }

  private final String name;
  private final Seq<String> columns;
  private final int keyLength;
  private final Role role;

  Relation(String name, Seq<String> columns, int keyLength, Role role) {
    this.name = name;
    this.columns = columns;
    this.keyLength = keyLength;
    this.role = role;
  }

  /** The name, which no other relation or sort of the signature has. */
  public String name() {
    return name;
  }

  /** The sort of each column. */
  public Seq<String> columns() {
    return columns;
  }

  /** The number of columns. */
  public int arity() {
    return columns.size();
  }

  /** How many leading columns determine the others: all of them, unless it is functional. */
  public int keyLength() {
    return keyLength;
  }

  /** Is there at most one fact for each key? */
  public boolean isFunctional() {
    return keyLength < arity();
  }

  /** Does it list the elements of the sort of its name? */
  public boolean isSort() {
    return role == Role.SORT;
  }

  /** Is it a function with a fact for every element of its first column's sort? */
  public boolean isTotalFunction() {
    return role == Role.FUNCTION;
  }

  /** Does each element of its first column's sort have exactly one such fact? */
  public boolean isDefining() {
    return role != Role.OTHER;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Relation that
        && name.equals(that.name)
        && columns.equals(that.columns)
        && keyLength == that.keyLength
        && role == that.role;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, columns, keyLength);
  }

  @Override
  public String toString() {
    return name
        + "("
        + columns.take(keyLength).mkString(", ")
        + (isFunctional() ? columns.drop(keyLength).mkString(" -> ", ", ", "") : "")
        + ")";
  }
}
