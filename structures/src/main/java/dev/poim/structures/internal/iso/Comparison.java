package dev.poim.structures.internal.iso;

import com.google.common.primitives.Ints;
import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;

/** Finds an isomorphism between two structures, or the plainest difference. */
public final class Comparison<A> {
  private static final int NAMED_ELEMENTS = 5;

  private final List<Store<A>> stores;
  private final List<Skeleton<A>> skeletons;
  private final Dictionary<A> joint;
  private final Fixed<A> fixed;

  private Comparison(Store<A> first, Store<A> second, Fixed<A> fixed) {
    Dictionary<A> both = second.dictionary().covering(first, id -> true);
    this.stores = List.of(first, second);
    this.joint = both;
    this.fixed = fixed;
    this.skeletons =
        List.of(
            new Skeleton<>(first, fixed, id -> both.translate(first.dictionary(), id)),
            new Skeleton<>(second, fixed, id -> id));
  }

  public static <A> Either<Obstruction, Arrow<A>> isomorphism(
      Store<A> first, Store<A> second, Fixed<A> fixed) {
    Comparison<A> comparison = new Comparison<>(first, second, fixed);
    Option<Obstruction> difference =
        comparison
            .surplusShape(0, true)
            .orElse(() -> comparison.surplusShape(1, true))
            .orElse(() -> comparison.surplusShape(0, false))
            .orElse(() -> comparison.surplusShape(1, false));
    return difference.isDefined() ? Either.left(difference.get()) : comparison.pairComponents();
  }

  private Option<Obstruction> surplusShape(int side, boolean ground) {
    Skeleton<A> here = skeletons.get(side);
    for (int relation = 0; relation < here.shapes.length; relation++) {
      for (int index = 0; index < here.shapes[relation].size(); index++) {
        int[] shape = here.shapes[relation].row(index);
        if (Ints.contains(shape, Skeleton.MOVABLE) == ground) {
          continue;
        }
        int count = here.counts[relation][index];
        int otherCount = skeletons.get(1 - side).count(relation, shape);
        if (count > otherCount) {
          Fact<A> fact = here.example(relation, shape);
          String reason =
              !ground
                  ? "the %s has %s like %s, and the %s has %s"
                      .formatted(name(side), count, fact, name(1 - side), otherCount)
                  : "only the %s has %s".formatted(name(side), fact);
          return Option.some(Obstruction.of(reason, fact.arguments().toJavaArray()));
        }
      }
    }
    return Option.none();
  }

  private Either<Obstruction, Arrow<A>> pairComponents() {
    List<Skeleton.Component> ours = skeletons.get(0).components();
    List<Skeleton.Component> theirs = skeletons.get(1).components();
    Int2IntOpenHashMap paired = new Int2IntOpenHashMap();
    for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
      int order =
          i == ours.size()
              ? 1
              : i == theirs.size() ? -1 : ours.get(i).labelling.compareTo(theirs.get(i).labelling);
      if (order != 0) {
        return Either.left(order < 0 ? unpaired(0, ours.get(i)) : unpaired(1, theirs.get(i)));
      }
      for (int label = 0; label < ours.get(i).elements.length; label++) {
        paired.put(ours.get(i).elements[label], theirs.get(i).elements[label]);
      }
    }
    Store<A> first = stores.get(0);
    Mapping mapping =
        Mapping.on(
            first,
            id ->
                fixed.contains(first.dictionary(), id)
                    ? joint.translate(first.dictionary(), id)
                    : paired.get(id));
    return Either.right(new Arrow<>(first, stores.get(1), mapping));
  }

  private Obstruction unpaired(int side, Skeleton.Component component) {
    Seq<A> elements =
        Vector.ofAll(component.elements).sorted().map(stores.get(side).dictionary()::decode);
    String some =
        elements.take(NAMED_ELEMENTS).mkString(", ")
            + (elements.size() > NAMED_ELEMENTS ? ", ..." : "");
    return Obstruction.of(
        "the %s has a connected group of %s (%s) with no counterpart left in the %s"
            .formatted(name(side), elements.size(), some, name(1 - side)),
        elements.toJavaArray());
  }

  private static String name(int side) {
    return side == 0 ? "first graph" : "second graph";
  }
}
