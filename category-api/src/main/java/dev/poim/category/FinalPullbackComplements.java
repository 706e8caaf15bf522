package dev.poim.category;

import io.vavr.control.Either;
import io.vavr.control.Option;

/** A category that can delete and copy in an unknown context: the first step of SqPO and SPO. */
public interface FinalPullbackComplements<O, M> extends Category<O, M> {
  /**
   * For l: I → L and m: L → G, the greatest D that makes the square a pullback (Corradini, Heindel,
   * Hermann and König, 2006). What l misses is deleted with all that depends on it, and what l
   * reaches twice is cloned with all that is attached to it.
   *
   * @throws IllegalArgumentException if {@code match} does not start where {@code l} ends
   */
  Either<Obstruction, Complement<M>> finalPullbackComplement(M l, M match);

  /**
   * The greatest part of G whose preimage under m lies within the image of l. It always exists:
   * where the match sends a deleted and a kept element to one place, deletion wins.
   */
  Remainder<M> remainder(M l, M match);

  /**
   * What a deletion leaves.
   *
   * @param embedding D → G
   * @param dangling what was not asked for, but had to go with something that was
   */
  record Remainder<M>(M embedding, Option<Obstruction> dangling) {}
}
