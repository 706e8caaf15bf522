package dev.poim.category.inplace;

import dev.poim.category.NestedSchema;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import io.vavr.collection.Seq;
import io.vavr.control.Either;

/**
 * A schema that can write its span for a step in which deletion wins over keeping: one under SPO, a
 * parallel one, or one with free copies.
 *
 * <p>Where facts are sets, R cannot tell a created fact from a kept one that has become equal to
 * it. So if the kept one is deleted after all, the span must say so before R is glued.
 */
public interface SettlingSchema<O, M> extends NestedSchema<O, M> {
  /** The span L ← I = I, which only deletes. It shows the identification conflicts. */
  Either<Obstruction, Instance<O, M>> deletions(O data, Seq<Occurrence<M>> occurrences);

  /**
   * A span that keeps nothing which its match deletes.
   *
   * @param isParallel otherwise there is one occurrence, and the semantics accepts the {@link
   *     #deletions} of its copies that are not free
   */
  Either<Obstruction, Instance<O, M>> settled(
      O data, Seq<Occurrence<M>> occurrences, Recipe.Deleting deleting, boolean isParallel);
}
