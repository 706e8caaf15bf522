package dev.poim.rules.internal.run;

import dev.poim.category.Obstruction;
import io.vavr.collection.Iterator;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.function.Function;

/** The function of a transform with several results. A run takes the first, and a search all. */
public record Alternatives<O>(Function<O, ? extends Iterable<O>> results)
    implements Function<O, Either<Obstruction, O>> {
  /** All the results of any transform. */
  public static <O> Iterable<O> of(Statement.Transform<O, ?> transform, O data) {
    return transform.function() instanceof Alternatives<O> several
        ? several.results.apply(data)
        : Vector.ofAll(transform.function().apply(data));
  }

  @Override
  public Either<Obstruction, O> apply(O data) {
    return Iterator.ofAll(results.apply(data))
        .headOption()
        .toEither(() -> Obstruction.of("it has no result"));
  }
}
