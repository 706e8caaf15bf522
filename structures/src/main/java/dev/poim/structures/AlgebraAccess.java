package dev.poim.structures;

import dev.poim.category.Condition;
import dev.poim.structures.internal.algebra.StructureAccess;
import dev.poim.structures.internal.algebra.Unmerged;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import java.util.List;

/** Opens this package to the algebra. */
final class AlgebraAccess extends StructureAccess {
  @Override
  public <A> Store<A> store(Structure<A> structure) {
    return structure.store();
  }

  @Override
  public <A> Structure<A> structure(Store<A> store) {
    return new Structure<>(store);
  }

  @Override
  public <A> Arrow<A> arrow(Homomorphism<A> morphism) {
    return morphism.arrow();
  }

  @Override
  public <A> Multirelation<A> table(Seq<String> columns, int size, Cells<A> cells) {
    return Multirelation.of(columns, size, cells::get);
  }

  @Override
  public <A, S extends Structure<A>> CompleteChase<A, S> equating(
      CompleteChase<A, S> chase, Fact<A> equality, Unmerged<A> values) {
    return chase.equating(equality, values);
  }

  @Override
  public <A> List<Guard> guards(
      StructureCategory<A, ?> category,
      Structure<A> pattern,
      Structure<A> data,
      Condition<Homomorphism<A>> condition) {
    return new ConditionCompiler<>(
            category.members.store(pattern), category.members.store(data), category.members)
        .compileAll(condition);
  }
}
