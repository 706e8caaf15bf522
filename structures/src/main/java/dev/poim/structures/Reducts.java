package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import java.util.function.Function;

/** Reads a structure as one of another signature. */
public final class Reducts {
  private Reducts() {}

  /**
   * The structure whose relations have the facts of some of another's. It shares their storage.
   *
   * @param origin for each relation of the signature, the name of the one whose facts it gets
   * @throws IllegalArgumentException if the arities differ, or the result is ill-formed
   */
  public static <A> Structure<A> of(
      Structure<A> whole, Signature signature, Function<String, String> origin) {
    Store<A> store = whole.store();
    Table[] tables =
        signature
            .relations()
            .map(
                relation -> {
                  Table table =
                      store.table(whole.signature().indexOf(origin.apply(relation.name())));
                  checkArgument(
                      table.arity() == relation.arity(),
                      "%s cannot take facts of %s columns",
                      relation,
                      table.arity());
                  return table;
                })
            .toJavaArray(Table[]::new);
    return new Structure<>(
        WellFormed.complete(
            new Store<>(signature, store.dictionary(), tables, store.nextNumber())));
  }
}
