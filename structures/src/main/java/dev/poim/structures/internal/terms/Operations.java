package dev.poim.structures.internal.terms;

import dev.poim.structures.Equation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** The fields and total functions of a signature: what every element of a sort has one of. */
public final class Operations {
  /** One of them. Its result stands in a column of the defining facts of a relation. */
  public record Operation(String name, int relation, int column, String from, String to) {}

  /** An equation, as two paths of operations. */
  public record Paths(Equation equation, Seq<Operation> left, Seq<Operation> right) {}

  private final Signature signature;
  private final Seq<Operation> all;

  public Operations(Signature signature) {
    this.signature = signature;
    List<Operation> found = new ArrayList<>();
    signature
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              Seq<String> names =
                  relation.isSort()
                      ? signature.fields(relation.name())
                      : Vector.of(relation.name());
              for (int column = 1; relation.isDefining() && column < relation.arity(); column++) {
                String name =
                    names.isEmpty()
                        ? "field " + column + " of " + relation.name()
                        : names.get(column - 1);
                found.add(
                    new Operation(
                        name,
                        index,
                        column,
                        relation.columns().head(),
                        relation.columns().get(column)));
              }
            });
    this.all = Vector.ofAll(found);
  }

  public Seq<Operation> all() {
    return all;
  }

  public boolean declares(String name) {
    return all.exists(operation -> operation.name.equals(name));
  }

  /**
   * The operations of some names, applied one after another to an element of a sort, if they can
   * be.
   */
  public Option<Seq<Operation>> path(String sort, Seq<String> names) {
    Seq<Operation> path = Vector.empty();
    for (String name : names) {
      String at = path.isEmpty() ? sort : path.last().to;
      Option<Operation> next =
          all.find(operation -> operation.name.equals(name) && signature.isA(at, operation.from));
      if (next.isEmpty()) {
        return Option.none();
      }
      path = path.append(next.get());
    }
    return Option.some(path);
  }

  public Seq<Paths> equations() {
    return signature
        .equations()
        .map(
            equation ->
                new Paths(
                    equation,
                    path(equation.sort(), equation.left()).get(),
                    path(equation.sort(), equation.right()).get()));
  }

  /**
   * The result of an operation on an element, or {@link Ids#NONE} if it is not of the right sort.
   */
  public static int apply(Store<?> store, Operation operation, int element) {
    int[] result = {Ids.NONE};
    store
        .table(operation.relation)
        .forEachStartingWith(new int[] {element}, 1, row -> result[0] = row[operation.column]);
    return result[0];
  }

  public static int follow(Store<?> store, Seq<Operation> path, int element) {
    for (Operation operation : path) {
      element = apply(store, operation, element);
    }
    return element;
  }
}
