package dev.poim.structures.internal.join;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The search for the extensions of a match along L → P. It reads only the facts that L lacks. */
public final class Subquery<A> {
  private final Query query;

  /** For each slot of L, the slot of P that it goes to. */
  private final int[] inner;

  /** The slots of L whose values matter. */
  private final int[] read;

  /** The slots of L that must agree with a constant, or with another slot of L. */
  private final BitSet checked = new BitSet();

  public Subquery(Arrow<A> extension, Store<A> data, Fixed<A> fixed, List<Guard> guards) {
    Store<A> larger = extension.target();
    Store<A> known = Embeddings.image(extension);
    List<Query.Requirement> facts =
        Query.requirements(larger).stream()
            .filter(
                fact ->
                    !known
                        .table(fact.relation)
                        .contains(Mapping.map(fact.slots, slot -> larger.elements()[slot])))
            .toList();
    query = Query.of(larger, facts, data, fixed);
    guards.forEach(query::guard);
    BitSet used = new BitSet();
    facts.forEach(fact -> Arrays.stream(fact.slots).forEach(used::set));
    guards.forEach(guard -> Arrays.stream(guard.slots).forEach(used::set));
    int[] outer = extension.source().elements();
    inner = Mapping.map(outer, id -> larger.position(extension.apply(id)));
    IntArrayList needed = new IntArrayList();
    for (int slot = 0; slot < outer.length; slot++) {
      int id = larger.elements()[inner[slot]];
      if (fixed.contains(larger.dictionary(), id)) {
        query.values[inner[slot]] = data.dictionary().translate(larger.dictionary(), id);
        checked.set(slot, !fixed.contains(extension.source().dictionary(), outer[slot]));
      } else if (query.values[inner[slot]] == Query.PARAMETER) {
        checked.set(slot);
        needed.add(Ints.indexOf(inner, inner[slot]));
      } else {
        query.parameter(inner[slot]);
      }
      if (checked.get(slot) || (used.get(inner[slot]) && !query.isConstant(inner[slot]))) {
        needed.add(slot);
      }
    }
    read = needed.intStream().distinct().sorted().toArray();
  }

  /** Copies a match's values into those of P, and tells whether it can extend at all. */
  private boolean bind(int[] slots, int[] match, int[] values) {
    for (int slot : slots) {
      if (!checked.get(slot)) {
        values[inner[slot]] = match[slot];
      } else if (values[inner[slot]] != match[slot]) {
        return false;
      }
    }
    return true;
  }

  /** The search for all the extensions of one match. It uses this object up. */
  public Option<Query> at(int[] match) {
    return Option.when(
        bind(IntStream.range(0, match.length).toArray(), match, query.values), query);
  }

  public Guard asGuard() {
    Supplier<Plan> plan = Suppliers.memoize(query::plan);
    return new Guard(
        read,
        () -> {
          Join join = plan.get().all();
          return match -> {
            join.restart();
            return bind(read, match, join.values()) && join.next();
          };
        });
  }
}
