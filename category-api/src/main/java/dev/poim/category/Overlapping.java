package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * Which overlaps of two objects are sought. A search builds no other.
 *
 * @param first A
 * @param second B
 * @param inFirst the parts of A that keep a mode
 * @param inSecond those of B
 * @param contact where the two must meet, if anywhere
 * @param isGeneral are values identified only where that makes two facts one?
 */
public record Overlapping<O, M>(
    O first,
    O second,
    Seq<Apart<M>> inFirst,
    Seq<Apart<M>> inSecond,
    Option<Contact<M>> contact,
    boolean isGeneral) {

  /**
   * An arrow into one of the two objects, which must be of a mode when it is continued into X.
   *
   * @param part the arrow
   * @param mode its mode
   */
  public record Apart<M>(M part, MatchMode mode) {}

  /**
   * Some fact of A and some fact of B must be one in X, and these arrows must reach neither.
   *
   * @param intoFirst what does not count of A
   * @param intoSecond what does not count of B
   */
  public record Contact<M>(M intoFirst, M intoSecond) {}

  /** All the overlaps of two objects. */
  public static <O, M> Overlapping<O, M> of(O first, O second) {
    return new Overlapping<>(first, second, Vector.empty(), Vector.empty(), Option.none(), false);
  }

  /** Only those in which some parts of A and of B keep their modes. */
  public Overlapping<O, M> keeping(Seq<Apart<M>> ofFirst, Seq<Apart<M>> ofSecond) {
    return new Overlapping<>(
        first,
        second,
        inFirst.appendAll(ofFirst),
        inSecond.appendAll(ofSecond),
        contact,
        isGeneral);
  }

  /**
   * Only those that share a fact which neither arrow reaches. With the interface of a rule as the
   * first arrow, these are the overlaps on something that the rule deletes.
   */
  public Overlapping<O, M> meetingBeyond(M intoFirst, M intoSecond) {
    return new Overlapping<>(
        first,
        second,
        inFirst,
        inSecond,
        Option.some(new Contact<>(intoFirst, intoSecond)),
        isGeneral);
  }

  /**
   * For each way to share facts, only the overlap that identifies the fewest values, as unification
   * does. Each of the others is an instance of one of these.
   */
  public Overlapping<O, M> mostGeneral() {
    return new Overlapping<>(first, second, inFirst, inSecond, contact, true);
  }
}
