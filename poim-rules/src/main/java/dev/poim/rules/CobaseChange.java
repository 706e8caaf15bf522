package dev.poim.rules;

import dev.poim.category.Obstruction;
import dev.poim.category.Pushout;
import dev.poim.category.Pushouts;
import io.vavr.control.Either;

/** The functor l_*: Match(L) → Match(K), which pushes out along l: L → K. */
public final class CobaseChange<O, M> {
  private final Pushouts<O, M> category;
  private final M along;

  private CobaseChange(Pushouts<O, M> category, M along) {
    this.category = category;
    this.along = along;
  }

  /** The cobase change along {@code l}. */
  public static <O, M> CobaseChange<O, M> along(Pushouts<O, M> category, M l) {
    return new CobaseChange<>(category, l);
  }

  /** Match(L). */
  public Coslice<O, M> source() {
    return Coslice.under(category, category.source(along));
  }

  /** Match(K). */
  public Coslice<O, M> target() {
    return Coslice.under(category, category.target(along));
  }

  /** Sends m: L → G to n: K → D. */
  public Either<Obstruction, M> onMatch(M match) {
    return category.pushout(along, match).map(Pushout::first);
  }

  /** Sends G → G' under L to the mediating map D → D' under K. */
  public Either<Obstruction, Coslice.Triangle<M>> onTriangle(Coslice.Triangle<M> triangle) {
    return category
        .pushout(along, triangle.from())
        .flatMap(
            from ->
                category
                    .pushout(along, triangle.to())
                    .map(
                        to ->
                            target()
                                .triangle(
                                    from.first(),
                                    from.mediate(
                                        to.first(),
                                        category.andThen(triangle.arrow(), to.second())))));
  }
}
