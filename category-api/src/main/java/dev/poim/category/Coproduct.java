package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * A coproduct with its cocone and its universal map.
 *
 * <pre>
 *  part i --injection(i)--&gt; object
 *        \                    | copair
 *         `-----leg i-------&gt; X
 * </pre>
 */
public final class Coproduct<O, M> {
  private final Category<O, M> category;
  private final Seq<O> parts;
  private final O object;
  private final IntFunction<M> injection;
  private final BiFunction<O, Seq<M>, M> copair;

  private Coproduct(
      Category<O, M> category,
      Seq<O> parts,
      O object,
      IntFunction<M> injection,
      BiFunction<O, Seq<M>, M> copair) {
    this.category = category;
    this.parts = parts.toVector();
    this.object = object;
    this.injection = injection;
    this.copair = copair;
  }

  /**
   * For a category's author: packs a computed coproduct.
   *
   * @param injection makes the injection of the part with a given index, when it is asked for
   * @param copair makes the universal map from a target and legs that are known to fit it
   */
  public static <O, M> Coproduct<O, M> of(
      Category<O, M> category,
      Seq<O> parts,
      O object,
      IntFunction<M> injection,
      BiFunction<O, Seq<M>, M> copair) {
    return new Coproduct<>(category, parts, object, injection, copair);
  }

  /** The objects that were summed, in order. */
  public Seq<O> parts() {
    return parts;
  }

  /** The sum. */
  public O object() {
    return object;
  }

  /** The morphism from the part at {@code index} into the sum. */
  public M injection(int index) {
    return injection.apply(Objects.checkIndex(index, parts.size()));
  }

  /** One injection for each part. */
  public Seq<M> injections() {
    return Vector.tabulate(parts.size(), injection::apply);
  }

  /**
   * The one morphism to {@code target} that restricts to each leg. The target is named because
   * there may be no leg to tell it.
   *
   * @throws IllegalArgumentException unless there is one leg from each part to {@code target}
   */
  public M copair(O target, Seq<M> legs) {
    checkArgument(legs.size() == parts.size(), "%s legs for %s parts", legs.size(), parts.size());
    Iterator<O> part = parts.iterator();
    int index = 0;
    for (M leg : legs) {
      checkArgument(
          category.source(leg).equals(part.next()), "leg %s does not start from its part", index);
      checkArgument(category.target(leg).equals(target), "leg %s ends elsewhere", index);
      index++;
    }
    return copair.apply(target, legs);
  }
}
