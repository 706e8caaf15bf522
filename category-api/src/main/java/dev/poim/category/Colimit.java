package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/** The colimit of a finite diagram, with its cocone and its universal map. */
public final class Colimit<O, M> {
  /**
   * An arrow of a diagram.
   *
   * @param from the index of its source among the diagram's objects
   * @param arrow the morphism
   * @param to the index of its target
   */
  public record Edge<M>(int from, M arrow, int to) {}

  private final Category<O, M> category;
  private final Seq<Edge<M>> arrows;
  private final Coproduct<O, M> objects;
  private final Coproduct<O, M> sources;
  private final Pushout<O, M> gluing;

  private Colimit(
      Category<O, M> category,
      Seq<Edge<M>> arrows,
      Coproduct<O, M> objects,
      Coproduct<O, M> sources,
      Pushout<O, M> gluing) {
    this.category = category;
    this.arrows = arrows;
    this.objects = objects;
    this.sources = sources;
    this.gluing = gluing;
  }

  /**
   * Each arrow's source is laid into the sum of the objects twice, and the two copies are folded.
   */
  static <O, M> Either<Obstruction, Colimit<O, M>> of(
      FiniteColimits<O, M> category, Seq<O> parts, Seq<Edge<M>> arrows) {
    for (Edge<M> edge : arrows) {
      checkArgument(
          category.source(edge.arrow).equals(parts.get(edge.from))
              && category.target(edge.arrow).equals(parts.get(edge.to)),
          "%s does not go from object %s to object %s",
          edge.arrow,
          edge.from,
          edge.to);
    }
    Seq<O> starts = arrows.map(edge -> parts.get(edge.from));
    return Either.sequenceRight(
            Vector.of(parts, starts, starts.appendAll(starts)).map(category::coproduct))
        .flatMap(
            sums -> {
              Coproduct<O, M> objects = sums.get(0);
              Coproduct<O, M> once = sums.get(1);
              Coproduct<O, M> twice = sums.get(2);
              M fold = twice.copair(once.object(), once.injections().appendAll(once.injections()));
              M bothWays =
                  twice.copair(
                      objects.object(),
                      arrows
                          .map(edge -> objects.injection(edge.from))
                          .appendAll(
                              arrows.map(
                                  edge ->
                                      category.andThen(edge.arrow, objects.injection(edge.to)))));
              return category
                  .pushout(fold, bothWays)
                  .map(gluing -> new Colimit<>(category, arrows, objects, once, gluing));
            });
  }

  /** The glued object. */
  public O object() {
    return gluing.object();
  }

  /** The morphism from the diagram's object at {@code index} into the colimit. */
  public M leg(int index) {
    return category.andThen(objects.injection(index), gluing.second());
  }

  /**
   * The one morphism to {@code target} that restricts to each leg.
   *
   * @throws IllegalArgumentException unless there is one leg from each object, and they commute
   *     with the arrows
   */
  public M mediate(O target, Seq<M> legs) {
    M fromObjects = objects.copair(target, legs);
    return gluing.mediate(
        sources.copair(target, arrows.map(edge -> legs.get(edge.from()))), fromObjects);
  }
}
