package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.function.Supplier;

/**
 * k copies of a diagram: the sum kX for each of its objects, and kf: kX → kY for each arrow between
 * them.
 *
 * <pre>
 *     X ---f---&gt; Y
 *  i-th|          |i-th
 *    kX --kf--&gt; kY
 * </pre>
 */
public final class Copies<O, M> {
  private final Category<O, M> category;
  private final Seq<O> objects;
  private final Seq<Coproduct<O, M>> sums;
  private final Seq<Supplier<Seq<M>>> injections;

  private Copies(Category<O, M> category, Seq<O> objects, Seq<Coproduct<O, M>> sums) {
    this.category = category;
    this.objects = objects;
    this.sums = sums;
    this.injections = sums.map(sum -> Suppliers.memoize(sum::injections));
  }

  /** Copies the objects of a diagram. It costs a coproduct for each. */
  public static <O, M> Either<Obstruction, Copies<O, M>> of(
      Coproducts<O, M> category, int k, Seq<O> objects) {
    return Either.sequenceRight(objects.map(object -> category.coproduct(Vector.fill(k, object))))
        .map(sums -> new Copies<>(category, objects, sums));
  }

  /**
   * kX.
   *
   * @throws IllegalArgumentException if X is not in the diagram
   */
  public Coproduct<O, M> sum(O object) {
    return sums.get(indexOf(object));
  }

  /** kf, which acts on each copy as {@code f} does. */
  public M arrow(M f) {
    int to = indexOf(category.target(f));
    return sum(category.source(f))
        .copair(
            sums.get(to).object(), injections.get(to).get().map(into -> category.andThen(f, into)));
  }

  private int indexOf(O object) {
    int index = objects.indexOf(object);
    checkArgument(index >= 0, "%s is not among the copied objects", object);
    return index;
  }
}
