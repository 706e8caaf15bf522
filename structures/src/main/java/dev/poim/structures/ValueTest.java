package dev.poim.structures;

import dev.poim.category.Condition;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;

/**
 * A condition on where some elements of a pattern go. The matcher runs it as soon as they are
 * bound.
 *
 * @param description for people
 * @param elements of the pattern
 * @param predicate takes their images, in the same order. It must give one answer for one list, and
 *     may be called from several threads. To run on a cluster it must be {@code Serializable}
 */
public record ValueTest<A>(String description, Seq<A> elements, Predicate<List<A>> predicate)
    implements Condition.Test<Homomorphism<A>> {
  /** A test on one element. */
  public static <A> Condition<Homomorphism<A>> of(
      String description, A element, Predicate<? super A> test) {
    return new ValueTest<>(
        description,
        Vector.of(element),
        (Predicate<List<A>> & Serializable) values -> test.test(values.get(0)));
  }

  /** Two elements go to the same place. */
  public static <A> Condition<Homomorphism<A>> same(A first, A second) {
    return new ValueTest<>(first + " = " + second, Vector.of(first, second), new Same<>());
  }

  /** Two elements go to different places. */
  public static <A> Condition<Homomorphism<A>> different(A first, A second) {
    return same(first, second).negate();
  }

  /** Is this a test of {@link #same}, which an engine can make without looking at the values? */
  public boolean isSameness() {
    return predicate instanceof Same;
  }

  @Override
  public boolean holds(Homomorphism<A> match) {
    return predicate.test(elements.map(match::apply).asJava());
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public String toString() {
    return description;
  }

  private record Same<A>() implements Predicate<List<A>> {
    @Override
    public boolean test(List<A> values) {
      return values.get(0).equals(values.get(1));
    }
  }
}
