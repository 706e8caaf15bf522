package dev.poim.structures.internal.working;

import dev.poim.category.RuleSchema;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the working graph needs of its category. */
public interface Host<A, S> {
  Fixed<A> fixed();

  Store<A> store(Structure<A> object);

  Arrow<A> arrow(Homomorphism<A> morphism);

  S object(Supplier<Store<A>> store);

  /**
   * A morphism that is built when it is first looked at. It applies {@code quick} to elements
   * before that, unless it gives null.
   */
  Homomorphism<A> morphism(Supplier<Arrow<A>> arrow, Function<A, @Nullable A> quick);

  /**
   * A morphism of this category, or of one that fixes more, that is asked for when it is first
   * looked at.
   */
  Homomorphism<A> lateMorphism(Supplier<Homomorphism<A>> morphism);

  /** What a schema does, if it is one of the category's own. */
  Option<Script<A>> script(RuleSchema<S, Homomorphism<A>> schema);
}
