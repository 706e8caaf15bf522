package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * Why a construction does not exist.
 *
 * @param conflicts at least one
 */
public record Obstruction(Seq<Conflict> conflicts) {
  /**
   * One reason.
   *
   * @param reason a phrase for people, which names the elements
   * @param elements the elements in conflict, for programs
   */
  public record Conflict(String reason, Seq<Object> elements) {}

  /** Refuses an obstruction without a reason. */
  public Obstruction {
    checkArgument(!conflicts.isEmpty(), "an obstruction needs a conflict");
  }

  /** An obstruction with a single conflict. */
  public static Obstruction of(String reason, Object... elements) {
    return new Obstruction(Vector.of(new Conflict(reason, Vector.of(elements))));
  }

  /** The elements of all the conflicts, each once. */
  public Seq<Object> elements() {
    return conflicts.flatMap(Conflict::elements).distinct();
  }

  @Override
  public String toString() {
    return conflicts.map(Conflict::reason).mkString("; ");
  }
}
