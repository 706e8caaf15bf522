package dev.poim.structures;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.terms.Sorts;
import dev.poim.structures.internal.text.Deletions;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Small computations on the facts of a rule's pictures. */
record Pictures<A, S extends Structure<A>>(StructureCategory<A, S> category) {
  Signature signature() {
    return category.signature();
  }

  Relation relation(Fact<A> fact) {
    return signature().relation(fact.relation());
  }

  boolean isValue(String column) {
    return signature().valueSorts().contains(column);
  }

  static <A> boolean isMember(Structure<A> object, A element) {
    return Sorts.isMember(object.store(), object.store().find(element));
  }

  boolean isUnknown(Structure<A> object, A element) {
    return !category.isFixed(element) && !isMember(object, element);
  }

  Seq<A> unknowns(Structure<A> object) {
    return signature().valueSorts().isEmpty()
        ? Vector.empty()
        : Vector.ofAll(object.elements()).filter(element -> isUnknown(object, element));
  }

  /** The facts of an arrow's target that it does not reach. */
  Seq<Fact<A>> beyond(Homomorphism<A> f) {
    Set<Fact<A>> reached = Vector.ofAll(f.source().facts()).map(f::applyToFact).toJavaSet();
    return Vector.ofAll(f.target().facts()).reject(reached::contains);
  }

  /** The embedding of what is left without some facts, and without all that needs them. */
  Homomorphism<A> without(S whole, Seq<Fact<A>> facts) {
    return category.partWith(
        whole, Vector.ofAll(whole.facts()).removeAll(Deletions.closure(whole, facts)));
  }

  /** The facts that put an element into its sorts. */
  Seq<Fact<A>> sortFacts(Structure<A> object, A element) {
    return signature()
        .relations()
        .filter(Relation::isSort)
        .flatMap(sort -> object.facts(sort.name(), List.of(element)));
  }

  /** Can a fact hold an element of this sort, other than those that define it? */
  boolean isAnchor(String sort) {
    return signature()
        .relations()
        .exists(
            relation ->
                relation
                    .columns()
                    .drop(relation.isDefining() ? 1 : 0)
                    .exists(column -> signature().overlap(sort, column)));
  }

  /** The pattern with one more fact and all that this needs; none if there is no such object. */
  Option<Homomorphism<A>> extending(S pattern, Fact<A> fact) {
    Option<Presentation.Presented<A, S>> presented;
    try {
      presented =
          Presentation.in(category)
              .addAll(pattern.facts())
              .addAll(List.of(fact))
              .complete()
              .toOption();
    } catch (LimitExceededException endless) {
      // As under a function from a sort to itself with no equation.
      return Option.none();
    }
    return presented.map(
        whole ->
            category.morphism(
                pattern, whole.object(), old -> whole.names().getOrDefault(old, old)));
  }

  /** The same facts under other names, if they are well formed so. */
  Option<S> renamed(Iterable<Fact<A>> facts, Function<A, A> name) {
    return adding(
        category.empty(),
        Vector.ofAll(facts).map(fact -> new Fact<>(fact.relation(), fact.arguments().map(name))));
  }

  Option<S> adding(S object, Iterable<Fact<A>> facts) {
    try {
      return Option.some(category.object(object.toBuilder().addAll(facts).build()));
    } catch (IllegalArgumentException illFormed) {
      return Option.none();
    }
  }

  /** The category in which some values stay as they are. */
  StructureCategory<A, S> fixing(Structure<A> object, Seq<A> elements) {
    Store<A> store = object.store();
    IntOpenHashSet ids = new IntOpenHashSet();
    elements.forEach(element -> ids.add(store.find(element)));
    return category.fixing(category.members.fixed.plus(store.dictionary(), ids));
  }
}
