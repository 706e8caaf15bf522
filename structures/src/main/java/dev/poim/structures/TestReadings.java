package dev.poim.structures;

import dev.poim.category.Condition;
import dev.poim.category.outline.Reading;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** What tests and expressions look at beyond their match. None means that it may be anything. */
record TestReadings<A, S extends Structure<A>>(StructureCategory<A, S> category) {
  Option<Seq<Reading<Homomorphism<A>>>> of(S pattern, Condition<Homomorphism<A>> condition) {
    if (condition instanceof Condition.Not<Homomorphism<A>> not) {
      return of(pattern, not.inner());
    }
    if (condition instanceof Condition.All<Homomorphism<A>> all) {
      return together(all.parts().map(part -> of(pattern, part)));
    }
    if (condition instanceof Condition.Exists<Homomorphism<A>> exists) {
      return counted(exists.extension(), exists.inner());
    }
    if (condition instanceof ComputedTest<A> test) {
      return of(pattern, test.expression());
    }
    if (condition instanceof PathTest<A> path) {
      return together(path.steps().map(step -> of(pattern, step)));
    }
    return Option.when(
        !(condition instanceof Condition.Test<Homomorphism<A>> test) || test.isLocal(),
        Vector.empty());
  }

  Option<Seq<Reading<Homomorphism<A>>>> of(S pattern, Expression<A> expression) {
    if (expression instanceof Expression.Call<A> call) {
      return together(call.arguments().map(argument -> of(pattern, argument)));
    }
    if (expression instanceof Expression.Count<A> count) {
      return counted(count.extension(), count.condition());
    }
    if (expression instanceof Expression.Aggregate<A> sum) {
      return together(
          Vector.of(
              counted(sum.extension(), sum.condition()),
              after(sum.extension(), of(category.target(sum.extension()), sum.term()))));
    }
    return Option.when(expression instanceof Expression.ImageOf, Vector.empty());
  }

  /** A step of a path may lie anywhere, so it stands beside the pattern. */
  private Option<Seq<Reading<Homomorphism<A>>>> of(S pattern, PathTest.Step<A> step) {
    S through = category.object(step.pattern());
    return of(through, step.condition())
        .map(
            inner ->
                inner
                    .prepend(new Reading<>(category.identity(through), Reading.Role.NEEDED))
                    .flatMap(
                        reading ->
                            category
                                .coproduct(Vector.of(pattern, category.target(reading.extension())))
                                .map(sum -> new Reading<>(sum.injection(0), reading.role())))
                    // A path under a negation in the step's own condition works the other way.
                    .map(reading -> inner.isEmpty() ? reading : asCounted(reading)));
  }

  private Option<Seq<Reading<Homomorphism<A>>>> counted(
      Homomorphism<A> extension, Condition<Homomorphism<A>> condition) {
    return after(extension, of(category.target(extension), condition))
        .map(inner -> inner.prepend(new Reading<>(extension, Reading.Role.COUNTED)));
  }

  private Option<Seq<Reading<Homomorphism<A>>>> after(
      Homomorphism<A> extension, Option<Seq<Reading<Homomorphism<A>>>> inner) {
    return inner.map(
        all ->
            all.map(
                reading ->
                    new Reading<>(
                        category.andThen(extension, reading.extension()), Reading.Role.COUNTED)));
  }

  /** The elements of a pattern whose images decide a local test. */
  static <A> Seq<A> operands(Condition.Test<Homomorphism<A>> test, Structure<A> pattern) {
    if (test instanceof ValueTest<A> values) {
      return values.elements();
    }
    return test instanceof ComputedTest<A> computed
        ? operands(computed.expression())
        : Vector.ofAll(pattern.elements());
  }

  private static <A> Seq<A> operands(Expression<A> local) {
    return local instanceof Expression.ImageOf<A> image
        ? Vector.of(image.element())
        : ((Expression.Call<A>) local).arguments().flatMap(TestReadings::operands);
  }

  private static <M> Reading<M> asCounted(Reading<M> reading) {
    return new Reading<>(reading.extension(), Reading.Role.COUNTED);
  }

  static <T> Option<Seq<T>> together(Seq<Option<Seq<T>>> parts) {
    return Option.sequence(parts).map(all -> all.flatMap(part -> part));
  }
}
