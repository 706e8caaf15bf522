package dev.poim.triples;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Function;

/**
 * A triple on A. Any attribute may stand in any position.
 *
 * @param subject the first attribute
 * @param predicate the second
 * @param object the third
 */
public record Triple<A>(A subject, A predicate, A object) {
  /** A triple of terms, whatever their classes. */
  public static Triple<Term> of(Term subject, Term predicate, Term object) {
    return new Triple<>(subject, predicate, object);
  }

  /** The paper's M³: the triple of the three images. */
  public <B> Triple<B> map(Function<? super A, ? extends B> function) {
    return new Triple<>(function.apply(subject), function.apply(predicate), function.apply(object));
  }

  /** The three attributes, in order. */
  public Seq<A> attributes() {
    return Vector.of(subject, predicate, object);
  }

  @Override
  public String toString() {
    return subject + " " + predicate + " " + object;
  }
}
