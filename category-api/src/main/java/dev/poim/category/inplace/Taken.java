package dev.poim.category.inplace;

import dev.poim.category.Isomorphism;
import dev.poim.category.Occurrence;
import io.vavr.collection.Seq;
import java.util.function.Supplier;

/** A step that an engine took. Each part is built when it is first looked at, at any later time. */
public interface Taken<O, M> {
  /** The object before. */
  O before();

  /** Where the rule was applied: one place, unless the step was parallel. */
  Seq<Occurrence<M>> occurrences();

  /** Was it a parallel step? */
  boolean isParallel();

  /**
   * The isomorphism from the result that the definition gives, with its comatch, to the object that
   * the engine came to.
   */
  Isomorphism<M> naming(M comatch);

  /** An object that is computed when it is first looked at. */
  O lateObject(Supplier<O> object);

  /** A morphism that is computed when it is first looked at. */
  M lateMorphism(Supplier<M> morphism);
}
