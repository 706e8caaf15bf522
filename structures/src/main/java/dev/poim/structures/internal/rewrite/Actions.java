package dev.poim.structures.internal.rewrite;

import com.google.common.collect.ImmutableMap;
import dev.poim.structures.Expression;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;

/**
 * What an edit does, in the names of its pictures.
 *
 * @param deletedValues the values that are deleted, and so no parameters
 * @param merges pairs of elements of the second picture
 * @param clones pairs of an element that stays and a new one
 * @param forced facts that are created though the first picture has them
 * @param dropped facts that a clone does not get
 */
public record Actions<A>(
    Structure<A> before,
    Structure<A> after,
    Seq<A> deletedValues,
    Map<A, Expression<A>> computed,
    Seq<Seq<A>> merges,
    Seq<Seq<A>> clones,
    Seq<Fact<A>> forced,
    Seq<Fact<A>> dropped,
    Seq<Inner<A>> inner) {
  /** An inner edit, with the arrow between the two patterns. */
  public record Inner<A>(Homomorphism<A> extension, Actions<A> actions) {}

  public static <A> Actions<A> of(Structure<A> before, Structure<A> after) {
    return new Actions<>(
        before,
        after,
        Vector.empty(),
        Map.of(),
        Vector.empty(),
        Vector.empty(),
        Vector.empty(),
        Vector.empty(),
        Vector.empty());
  }

  public Actions<A> deleting(A value) {
    return new Actions<>(
        before,
        after,
        deletedValues.append(value),
        computed,
        merges,
        clones,
        forced,
        dropped,
        inner);
  }

  public Actions<A> computing(A value, Expression<A> expression) {
    Map<A, Expression<A>> more =
        ImmutableMap.<A, Expression<A>>builder()
            .putAll(computed)
            .put(value, expression)
            .buildKeepingLast();
    return new Actions<>(
        before, after, deletedValues, more, merges, clones, forced, dropped, inner);
  }

  public Actions<A> merging(A first, A second) {
    return new Actions<>(
        before,
        after,
        deletedValues,
        computed,
        merges.append(Vector.of(first, second)),
        clones,
        forced,
        dropped,
        inner);
  }

  public Actions<A> cloning(A original, A copy, Seq<Fact<A>> without) {
    return new Actions<>(
        before,
        after,
        deletedValues,
        computed,
        merges,
        clones.append(Vector.of(original, copy)),
        forced,
        dropped.appendAll(without),
        inner);
  }

  public Actions<A> forcing(Fact<A> fact) {
    return new Actions<>(
        before,
        after,
        deletedValues,
        computed,
        merges,
        clones,
        forced.append(fact),
        dropped,
        inner);
  }

  public Actions<A> nesting(Homomorphism<A> extension, Actions<A> actions) {
    return new Actions<>(
        before,
        after,
        deletedValues,
        computed,
        merges,
        clones,
        forced,
        dropped,
        inner.append(new Inner<>(extension, actions)));
  }
}
