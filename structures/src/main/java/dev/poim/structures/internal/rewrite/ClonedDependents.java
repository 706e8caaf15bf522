package dev.poim.structures.internal.rewrite;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.poim.category.Obstruction;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.terms.Operations;
import dev.poim.structures.internal.terms.Operations.Operation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** The copies of the elements outside a match whose fields lead to a cloned one. */
final class ClonedDependents<A> {
  private final Cloning<A> cloning;
  private final Store<A> rest;
  private final Operations operations;
  private final Seq<Operations.Paths> equations;

  /** The results of the operations on the copies that have been made. */
  private final Map<Operation, Int2IntOpenHashMap> results = new HashMap<>();

  ClonedDependents(Cloning<A> cloning) {
    this.cloning = cloning;
    this.rest = cloning.rest;
    this.operations = new Operations(rest.signature());
    this.equations = operations.equations();
  }

  /** Clones an element after its fields where there is such an order, and the rest together. */
  Option<Obstruction> make() {
    IntOpenHashSet matched =
        new IntOpenHashSet(
            Mapping.map(cloning.deletion.l.target().elements(), cloning.deletion.match.mapping()));
    Store<A> from = cloning.deletion.l.source();
    operations
        .all()
        .forEach(
            operation ->
                from.table(operation.relation())
                    .rows()
                    .forEach(
                        row ->
                            resultsOf(operation)
                                .put(
                                    cloning.placed.get(row[0]),
                                    cloning.placed.get(row[operation.column()]))));
    IntLinkedOpenHashSet affected = new IntLinkedOpenHashSet(cloning.copies.keySet());
    Int2IntOpenHashMap openFields = new Int2IntOpenHashMap();
    IntArrayList waiting = new IntArrayList(affected);
    for (int next = 0; next < waiting.size(); next++) {
      boolean isOpen = !matched.contains(waiting.getInt(next));
      forEachDependent(
          waiting.getInt(next),
          dependent -> {
            openFields.addTo(dependent, isOpen ? 1 : 0);
            if (affected.add(dependent)) {
              waiting.add(dependent);
            }
          });
    }
    affected.removeAll(matched);
    cloning.dependents.addAll(affected);
    IntArrayList ready =
        IntArrayList.wrap(affected.intStream().filter(id -> openFields.get(id) == 0).toArray());
    for (int next = 0; next < ready.size(); next++) {
      int element = ready.getInt(next);
      Option<Obstruction> refusal = cloneTogether(IntSet.of(element));
      if (refusal.isDefined()) {
        return refusal;
      }
      affected.remove(element);
      forEachDependent(
          element,
          dependent -> {
            if (openFields.addTo(dependent, -1) == 1) {
              ready.add(dependent);
            }
          });
    }
    return cloneTogether(affected);
  }

  /** Visits an element once for each of its defining facts that holds the given one. */
  private void forEachDependent(int element, IntConsumer visit) {
    Interruption.check();
    rest.forEachHolding(
        element,
        false,
        (relation, row) -> {
          if (cloning.relation(relation).isDefining() && Ints.lastIndexOf(row, element) > 0) {
            visit.accept(row[0]);
          }
        });
  }

  private Option<Obstruction> cloneTogether(IntSet group) {
    Unfolding.Known known = new Known(group);
    Map<Integer, Unfolding> unfoldings = new LinkedHashMap<>();
    Map<Integer, Map<IntList, Integer>> made = new HashMap<>();
    for (int element : group.toIntArray()) {
      Option<Unfolding> unfolding = Unfolding.of(rest, operations, equations, known, element);
      List<IntList> choices = unfolding.map(Unfolding::copies).getOrElse(List.of());
      if (unfolding.isEmpty()
          || (choices.size() > 1 && cloning.fixed.contains(rest.dictionary(), element))) {
        return cloning.refuse(
            element, "it is a constant or depends on itself, yet has a field that is cloned");
      }
      Map<IntList, Integer> named = new LinkedHashMap<>();
      cloning.copies.put(element, choices.isEmpty() ? IntList.of() : IntArrayList.of(element));
      choices.forEach(
          choice -> named.put(choice, named.isEmpty() ? element : cloning.newCopy(element)));
      unfoldings.put(element, unfolding.get());
      made.put(element, named);
    }
    unfoldings.forEach(
        (element, unfolding) -> {
          for (Operation operation : operations.all()) {
            int result = Operations.apply(rest, operation, element);
            Unfolding inner = unfoldings.get(result);
            requireNonNull(made.get(element))
                .forEach(
                    (choice, copy) -> {
                      if (inner != null) {
                        IntList restricted = unfolding.restrict(choice, operation, inner);
                        int image =
                            requireNonNull(requireNonNull(made.get(result)).get(restricted));
                        resultsOf(operation).put((int) copy, image);
                      } else if (result != Ids.NONE) {
                        resultsOf(operation)
                            .put((int) copy, unfolding.choice(choice, Vector.of(operation)));
                      }
                    });
          }
          define(element);
        });
    return Option.none();
  }

  /** Writes the defining facts of an element's copies. */
  private void define(int element) {
    for (int index = 0; index < rest.relations(); index++) {
      int relation = index;
      if (cloning.relation(relation).isDefining()) {
        Seq<Operation> own = operations.all().filter(operation -> operation.relation() == relation);
        rest.table(relation)
            .forEachStartingWith(
                new int[] {element},
                1,
                row -> {
                  cloning.replaced[relation].add(row);
                  cloning
                      .copies
                      .get(element)
                      .forEach(
                          (int copy) ->
                              cloning.added[relation].add(
                                  Ints.toArray(
                                      own.map(operation -> resultsOf(operation).get(copy))
                                          .prepend(copy)
                                          .asJava())));
                });
      }
    }
  }

  private Int2IntOpenHashMap resultsOf(Operation operation) {
    return results.computeIfAbsent(operation, unknown -> new Int2IntOpenHashMap());
  }

  private final class Known implements Unfolding.Known {
    private final IntSet open;

    Known(IntSet open) {
      this.open = open;
    }

    @Override
    public boolean isOpen(int element) {
      return open.contains(element);
    }

    @Override
    public IntList copiesOf(int element) {
      return cloning.copies.getOrDefault(element, IntList.of(element));
    }

    @Override
    public int apply(Operation operation, int copy) {
      return resultsOf(operation).containsKey(copy)
          ? resultsOf(operation).get(copy)
          : Operations.apply(rest, operation, copy);
    }

    @Override
    public boolean isOf(String sort, int copy) {
      return cloning.fits(sort, copy);
    }
  }
}
