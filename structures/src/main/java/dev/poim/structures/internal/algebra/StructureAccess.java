package dev.poim.structures.internal.algebra;

import static java.util.Objects.requireNonNull;

import dev.poim.category.Condition;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the algebra and the mappings need of the public classes and they do not show. {@link
 * Structure} supplies it when it is loaded.
 */
public abstract class StructureAccess {
  private static volatile @Nullable StructureAccess instance;

  /** A cell of a table; null if it is empty. */
  public interface Cells<A> {
    @Nullable A get(int row, int column);
  }

  public static void supply(StructureAccess access) {
    instance = access;
  }

  /** Whoever has a structure may ask. */
  public static StructureAccess get() {
    return requireNonNull(instance);
  }

  public abstract <A> Store<A> store(Structure<A> structure);

  public abstract <A> Structure<A> structure(Store<A> store);

  public abstract <A> Arrow<A> arrow(Homomorphism<A> morphism);

  public abstract <A> Multirelation<A> table(Seq<String> columns, int size, Cells<A> cells);

  /** As {@link CompleteChase#equating}, but it keeps some elements apart. */
  public abstract <A, S extends Structure<A>> CompleteChase<A, S> equating(
      CompleteChase<A, S> chase, Fact<A> equality, Unmerged<A> values);

  /** The tests of a condition, with one slot for each element of the pattern. */
  public abstract <A> List<Guard> guards(
      StructureCategory<A, ?> category,
      Structure<A> pattern,
      Structure<A> data,
      Condition<Homomorphism<A>> condition);
}
