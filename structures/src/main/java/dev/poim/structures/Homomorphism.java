package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A map between the elements of two structures that sends facts to facts. It is immutable, and is
 * made and checked by a {@link StructureCategory}.
 */
public final class Homomorphism<A> {
  /** A set that this is known to fix, which spares that category a second check. */
  final Fixed<A> fixes;

  private final @Nullable Arrow<A> arrow;
  private final @Nullable Late<A> late;

  /**
   * Part of a step that was taken in place. It may know the image of an element without its target.
   */
  private record Late<A>(Supplier<Arrow<A>> arrow, Function<A, @Nullable A> quick) {}

  Homomorphism(Arrow<A> arrow, Fixed<A> fixes) {
    this.arrow = arrow;
    this.late = null;
    this.fixes = fixes;
  }

  Homomorphism(Supplier<Arrow<A>> arrow, Function<A, @Nullable A> quick, Fixed<A> fixes) {
    this.arrow = null;
    this.late = new Late<>(Suppliers.memoize(arrow::get), quick);
    this.fixes = fixes;
  }

  Arrow<A> arrow() {
    return arrow != null ? arrow : requireNonNull(late).arrow.get();
  }

  /** A category that it belongs to. */
  Membership<A> members() {
    return new Membership<>(arrow().source(), fixes, null);
  }

  /** The structure that it starts from. Its category gives that in the model's own type. */
  public Structure<A> source() {
    return new Structure<>(arrow().source());
  }

  /** The structure that it ends in. */
  public Structure<A> target() {
    return new Structure<>(arrow().target());
  }

  /**
   * The image of an element: the paper's |a|(x).
   *
   * @throws IllegalArgumentException if the element is not in the source
   */
  public A apply(A element) {
    A known = late == null ? null : late.quick.apply(element);
    if (known != null) {
      return known;
    }
    int id = arrow().source().find(element);
    checkArgument(id != Ids.NONE, "%s is not in the morphism's source", element);
    return arrow().target().dictionary().decode(arrow().apply(id));
  }

  /** The image of a fact of the source. */
  public Fact<A> applyToFact(Fact<A> fact) {
    return new Fact<>(fact.relation(), fact.arguments().map(this::apply));
  }

  /** The elements that are not sent to themselves, with their images. */
  public Map<A, A> moved() {
    Map<A, A> moved = new LinkedHashMap<>();
    Mapping mapping = arrow().mapping();
    for (int entry = 0; entry < mapping.size(); entry++) {
      if (arrow().moves(entry)) {
        moved.put(
            arrow().source().dictionary().decode(mapping.key(entry)),
            arrow().target().dictionary().decode(mapping.value(entry)));
      }
    }
    return Collections.unmodifiableMap(moved);
  }

  /** Does it send different elements to different elements? */
  public boolean isInjective() {
    return arrow().isInjective();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Homomorphism<?> that
        && arrow().source().isOfSameModel(that.arrow().source())
        && arrow().isSameMorphism(sameModel(that.arrow()));
  }

  @SuppressWarnings("unchecked") // Equal Attributes describe the same type.
  private Arrow<A> sameModel(Arrow<?> other) {
    return (Arrow<A>) other;
  }

  @Override
  public int hashCode() {
    int hash = arrow().source().hashCode();
    for (Map.Entry<A, A> move : moved().entrySet()) {
      hash +=
          HashCommon.mix(
              31 * HashCommon.mix(move.getKey().hashCode()) + move.getValue().hashCode());
    }
    return hash;
  }

  /** What it moves, as in {@code {?x -> a}}; of an inclusion, what it includes. */
  @Override
  public String toString() {
    Map<A, A> moved = moved();
    return moved.isEmpty()
        ? "the inclusion of " + source()
        : Structure.abbreviate(
            Iterables.transform(moved.entrySet(), move -> move.getKey() + " -> " + move.getValue()),
            moved.size());
  }
}
