package dev.poim.structures;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import dev.poim.category.Condition;
import dev.poim.category.Matches;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.join.Plan;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.SolutionCounter;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The matches of a pattern, as the solutions of some joins that have none in common. */
final class JoinMatches<A> implements Matches<Homomorphism<A>> {
  /** Passing over this many matches is quicker than counting them by their first element. */
  private static final int FEW = 4_096;

  private static final int FEW_FACTS = 64;

  private final Store<A> pattern;
  private final Store<A> data;
  private final Fixed<A> fixed;
  private final Supplier<List<Query>> newQueries;
  private final Supplier<List<Query>> queries;
  private final Supplier<List<Plan>> plans;

  JoinMatches(Store<A> pattern, Store<A> data, Fixed<A> fixed, Supplier<List<Query>> queries) {
    this.pattern = pattern;
    this.data = data;
    this.fixed = fixed;
    this.newQueries = queries;
    this.queries = Suppliers.memoize(queries::get);
    this.plans = Suppliers.memoize(() -> queries().stream().map(Query::plan).toList());
  }

  static <A> JoinMatches<A> of(
      Store<A> pattern,
      Store<A> data,
      Membership<A> members,
      Condition<Homomorphism<A>> condition) {
    return new JoinMatches<>(
        pattern,
        data,
        members.fixed,
        () ->
            List.of(
                new ConditionCompiler<>(pattern, data, members)
                    .addTo(Query.of(pattern, data, members.fixed), condition)));
  }

  /** The extensions of a match along {@code a}. */
  static <A> JoinMatches<A> extending(
      Membership<A> members,
      Homomorphism<A> a,
      Homomorphism<A> match,
      Condition<Homomorphism<A>> condition) {
    Arrow<A> extension = members.arrow(a);
    Store<A> data = match.arrow().target();
    int[] values =
        Mapping.map(
            extension.source().elements(),
            members.match(match, extension.source(), data).mapping());
    return new JoinMatches<>(
        extension.target(),
        data,
        members.fixed,
        () ->
            new ConditionCompiler<>(extension.target(), data, members)
                .extending(extension, values, condition)
                .toJavaList());
  }

  /** At least the matches that a growth has added. */
  static <A> JoinMatches<A> since(
      Membership<A> members,
      Store<A> pattern,
      Arrow<A> growth,
      Condition<Homomorphism<A>> condition) {
    Store<A> older = growth.source();
    Store<A> data = growth.target();
    // After a merge nothing is known; and where much is new, telling it apart costs more than it
    // saves.
    if (growth.mapping().size() > 0 || data.size() - older.size() > FEW_FACTS + older.size() / 2) {
      return of(pattern, data, members, condition);
    }
    return new JoinMatches<>(
        pattern,
        data,
        members.fixed,
        () -> {
          List<Guard> guards =
              new ConditionCompiler<>(pattern, data, members).compileAll(condition);
          List<Query> queries = Query.since(pattern, older, data, members.fixed);
          queries.forEach(query -> guards.forEach(query::guard));
          return queries;
        });
  }

  /** Are these the matches between the very same stores, so that ids can be taken as they are? */
  @SuppressWarnings("ReferenceEquality")
  boolean isSearch(Store<A> pattern, Store<A> data, Fixed<A> fixed) {
    return this.pattern == pattern && this.data == data && this.fixed == fixed;
  }

  List<Query> queries() {
    return queries.get();
  }

  @Override
  public Iterator<Homomorphism<A>> iterator() {
    return solutions(Plan::all);
  }

  /** A join in bulk is quicker than one that stops at each solution. */
  @Override
  public Seq<Homomorphism<A>> toSeq() {
    int[] slots = IntStream.range(0, pattern.elements().length).toArray();
    if (slots.length == 0) {
      return Matches.super.toSeq();
    }
    List<Homomorphism<A>> all = new ArrayList<>();
    plans.get().forEach(plan -> Solutions.list(plan, slots).forEach(row -> all.add(match(row))));
    return Vector.ofAll(all);
  }

  private Homomorphism<A> match(int[] values) {
    return new Homomorphism<>(
        new Arrow<>(pattern, data, Mapping.on(pattern, values.clone())), fixed);
  }

  @Override
  public Matches<Homomorphism<A>> startingNear(Homomorphism<A> earlier) {
    int[] near =
        Mapping.map(
            pattern.elements(),
            id -> data.dictionary().find(earlier.apply(pattern.dictionary().decode(id))));
    return () ->
        solutions(plan -> plan.all().startingAt((slot, cursor) -> Math.max(0, near[slot])));
  }

  @Override
  public Option<Homomorphism<A>> random(RandomGenerator random) {
    long[] counts = plans.get().stream().mapToLong(Plan::count).toArray();
    long total = Arrays.stream(counts).reduce(0, SolutionCounter::plus);
    if (total == 0) {
      return Option.none();
    }
    long index = random.nextLong(total);
    int query = 0;
    while (index >= counts[query]) {
      index -= counts[query++];
    }
    return Option.some(matchAt(query, index));
  }

  /** Settles one element after another by the counts of the matches under its values. */
  private Homomorphism<A> matchAt(int query, long index) {
    Int2IntOpenHashMap settled = new Int2IntOpenHashMap();
    while (index > FEW) {
      Plan plan = narrowed(query, settled);
      int slot = plan.order()[0];
      BitSet first = new BitSet();
      first.set(slot);
      Join candidates = given(plan.witnesses(first), settled);
      settled.put(slot, Ids.NONE);
      Join below = given(narrowed(query, settled).all(), settled);
      for (long count = 0; index >= count && candidates.next(); count = below.count()) {
        index -= count;
        below.values()[slot] = candidates.values()[slot];
        below.restart();
      }
      settled.put(slot, below.values()[slot]);
    }
    Join join = given(narrowed(query, settled).all(), settled);
    for (long passed = 0; passed <= index; passed++) {
      join.next();
    }
    return match(join.values());
  }

  private Plan narrowed(int index, Int2IntOpenHashMap settled) {
    Query query = newQueries.get().get(index);
    settled.keySet().forEach((int slot) -> query.parameter(slot));
    return query.plan();
  }

  private static Join given(Join join, Int2IntOpenHashMap settled) {
    settled.keySet().forEach((int slot) -> join.values()[slot] = settled.get(slot));
    return join;
  }

  private Iterator<Homomorphism<A>> solutions(Function<Plan, Join> start) {
    return Iterators.concat(
        Iterators.transform(plans.get().iterator(), plan -> solutions(start.apply(plan))));
  }

  private Iterator<Homomorphism<A>> solutions(Join join) {
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Homomorphism<A> computeNext() {
        return join.next() ? match(join.values()) : endOfData();
      }
    };
  }

  @Override
  public long count() {
    return plans.get().stream().mapToLong(Plan::count).reduce(0, SolutionCounter::plus);
  }
}
