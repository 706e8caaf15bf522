package dev.poim.structures;

import dev.poim.category.RuleSchema;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.working.Host;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A category of structures, as its working graphs see it. */
record CategoryHost<A, S extends Structure<A>>(
    StructureCategory<A, S> category, Function<Structure<A>, S> view) implements Host<A, S> {
  @Override
  public Fixed<A> fixed() {
    return category.members.fixed;
  }

  @Override
  public Store<A> store(Structure<A> object) {
    return category.members.store(object);
  }

  @Override
  public Arrow<A> arrow(Homomorphism<A> morphism) {
    return category.members.arrow(morphism);
  }

  @Override
  public S object(Supplier<Store<A>> store) {
    return view.apply(new Structure<>(store));
  }

  @Override
  public Homomorphism<A> morphism(Supplier<Arrow<A>> arrow, Function<A, @Nullable A> quick) {
    return new Homomorphism<>(arrow, quick, fixed());
  }

  @Override
  public Homomorphism<A> lateMorphism(Supplier<Homomorphism<A>> morphism) {
    return morphism(() -> morphism.get().arrow(), element -> null);
  }

  @Override
  @SuppressWarnings("unchecked") // A schema of this category has its attributes.
  public Option<Script<A>> script(RuleSchema<S, Homomorphism<A>> schema) {
    return schema instanceof Edit<?, ?> edit
        ? ((Edit<A, S>) edit).scriptIn(category)
        : Option.none();
  }
}
