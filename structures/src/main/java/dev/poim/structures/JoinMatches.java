package dev.poim.structures;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import dev.poim.category.Matches;
import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.join.Plan;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The matches of a pattern, as the solutions of a join. */
final class JoinMatches<A> implements Matches<Homomorphism<A>> {
  private final Store<A> pattern;
  private final Store<A> data;
  private final Fixed<A> fixed;
  private final Supplier<Plan> plan;

  JoinMatches(Store<A> pattern, Store<A> data, Fixed<A> fixed) {
    this.pattern = pattern;
    this.data = data;
    this.fixed = fixed;
    this.plan = Suppliers.memoize(() -> Query.of(pattern, data, fixed).plan());
  }

  /** Are these the matches between the very same stores, so that ids can be taken as they are? */
  @SuppressWarnings("ReferenceEquality")
  boolean isSearch(Store<A> pattern, Store<A> data, Fixed<A> fixed) {
    return this.pattern == pattern && this.data == data && this.fixed == fixed;
  }

  Plan plan() {
    return plan.get();
  }

  @Override
  public Iterator<Homomorphism<A>> iterator() {
    Join join = plan().all();
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Homomorphism<A> computeNext() {
        return join.next()
            ? new Homomorphism<>(
                new Arrow<>(pattern, data, Mapping.on(pattern, join.values().clone())), fixed)
            : endOfData();
      }
    };
  }

  @Override
  public long count() {
    return plan().all().count();
  }
}
