package dev.poim.structures;

import com.google.common.math.LongMath;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.working.ChaseRun;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A structure that a {@link CompleteChase} has closed. */
public final class Closure<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final Store<A> store;
  private final Int2IntLinkedOpenHashMap merged;
  private final Seq<String> warnings;
  private final int rounds;
  private final Function<Fact<A>, Proof<A>> prover;

  Closure(
      StructureCategory<A, S> category,
      ChaseRun<A> run,
      Store<A> store,
      Function<Fact<A>, Proof<A>> prover) {
    this.category = category;
    this.store = store;
    this.merged = run.merged();
    this.warnings = run.warnings();
    this.rounds = run.rounds();
    this.prover = prover;
  }

  /** The closed structure, with one element for each class of merged ones. */
  public S result() {
    return category.object(store);
  }

  /**
   * The element of the result that stands for one: a constant that it was merged with, or else the
   * oldest of its class.
   */
  public A representative(A element) {
    int id = store.dictionary().find(element);
    return merged.containsKey(id) ? store.dictionary().decode(merged.get(id)) : element;
  }

  /** Does a fact hold, under whichever names of its elements? */
  public boolean holds(Fact<A> fact) {
    return result()
        .contains(new Fact<>(fact.relation(), fact.arguments().map(this::representative)));
  }

  /**
   * The proof of a fact that {@link #holds}. A chase keeps no history, so the first call runs it
   * again.
   */
  public Option<Proof<A>> proof(Fact<A> fact) {
    return Option.when(holds(fact), () -> prover.apply(fact));
  }

  /** How many rounds changed something. */
  public int rounds() {
    return rounds;
  }

  /** Where the result may depend on the order of the rules. */
  public Seq<String> warnings() {
    return warnings;
  }

  /** How many facts {@link #expanded} has, or {@code Long.MAX_VALUE} if more. It lists none. */
  public long expandedSize() {
    Int2ObjectOpenHashMap<@Nullable IntArrayList> classes = classes();
    long size = 0;
    for (int relation = 0; !merged.isEmpty() && relation < store.relations(); relation++) {
      Run rows = store.table(relation).rows();
      for (int row = 0; row < rows.size(); row++) {
        long copies = 1;
        for (int column = 0; column < rows.arity(); column++) {
          IntArrayList members = classes.get(rows.get(row, column));
          copies = members == null ? copies : LongMath.saturatedMultiply(copies, members.size());
        }
        size = LongMath.saturatedAdd(size, copies);
      }
    }
    return merged.isEmpty() ? store.size() : size;
  }

  /**
   * Every fact that holds, under all the names of its elements. A class of n names can cost n²
   * facts and more.
   *
   * @throws IllegalArgumentException if a function would have two results
   */
  public S expanded() {
    Int2ObjectOpenHashMap<@Nullable IntArrayList> classes = classes();
    return merged.isEmpty()
        ? result()
        : category.object(
            WellFormed.complete(
                store.withTables(
                    relation -> {
                      Rows all = new Rows(store.table(relation).arity(), 0);
                      store.table(relation).rows().forEach(row -> expand(row, 0, classes, all));
                      return Table.of(all.toRun());
                    })));
  }

  private static void expand(
      int[] row, int column, Int2ObjectOpenHashMap<@Nullable IntArrayList> classes, Rows all) {
    if (column == row.length) {
      all.add(row);
      return;
    }
    int standing = row[column];
    IntArrayList members = classes.get(standing);
    for (int index = 0; index < (members == null ? 1 : members.size()); index++) {
      row[column] = members == null ? standing : members.getInt(index);
      expand(row, column + 1, classes, all);
    }
    row[column] = standing;
  }

  private Int2ObjectOpenHashMap<@Nullable IntArrayList> classes() {
    Int2ObjectOpenHashMap<@Nullable IntArrayList> classes = new Int2ObjectOpenHashMap<>();
    for (Int2IntMap.Entry entry : merged.int2IntEntrySet()) {
      IntArrayList members = classes.get(entry.getIntValue());
      if (members == null) {
        members = IntArrayList.of(entry.getIntValue());
        classes.put(entry.getIntValue(), members);
      }
      members.add(entry.getIntKey());
    }
    return classes;
  }
}
