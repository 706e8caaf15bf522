package dev.poim.category;

import io.vavr.control.Either;

/** A category that can undo a pushout: the deletion step of DPO and MPOC-PO. */
public interface PushoutComplements<O, M> extends Category<O, M> {
  /**
   * For an embedding l: I → L and a match m: L → G, the least D that makes the square a pushout.
   * Where facts are sets there may be larger ones, which keep facts that the rule deletes.
   *
   * @return the complement, or the dangling and identification conflicts
   * @throws IllegalArgumentException if {@code match} does not start where {@code l} ends
   */
  Either<Obstruction, Complement<M>> minimalPushoutComplement(M l, M match);
}
