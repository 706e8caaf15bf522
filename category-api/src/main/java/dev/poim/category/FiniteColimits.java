package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/** A category that can glue any finite diagram. Its coproducts and pushouts give all the rest. */
public interface FiniteColimits<O, M> extends Coproducts<O, M>, Pushouts<O, M> {
  /**
   * The coequalizer of f, g: A → B. In the result, A is object 0 and B is object 1, so the quotient
   * map is {@code leg(1)}.
   *
   * @throws IllegalArgumentException if the two are not parallel
   */
  default Either<Obstruction, Colimit<O, M>> coequalizer(M f, M g) {
    return colimit(
        Vector.of(source(f), target(f)),
        Vector.of(new Colimit.Edge<>(0, f, 1), new Colimit.Edge<>(0, g, 1)));
  }

  /**
   * The colimit of some objects and arrows between them, or an obstruction if they have no cocone.
   * It costs three coproducts and a pushout.
   *
   * @throws IllegalArgumentException if an arrow does not join the objects that it names
   */
  default Either<Obstruction, Colimit<O, M>> colimit(Seq<O> objects, Seq<Colimit.Edge<M>> arrows) {
    return Colimit.of(this, objects.toVector(), arrows.toVector());
  }
}
