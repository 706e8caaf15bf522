package dev.poim.rules.internal.explore;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.poim.rules.internal.run.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Expands a batch of consecutive states on several threads, in slices. Nothing is numbered here, so
 * it does not matter which thread takes which slice.
 */
final class Crew<O, M> implements AutoCloseable {
  private final Expander<O, M> own;
  private final Supplier<Expander<O, M>> hire;
  private final BooleanSupplier mustStop;
  private final List<Expander<O, M>> helpers = new ArrayList<>();
  private final List<Expansions> slices = new ArrayList<>();
  private @Nullable ExecutorService pool;

  Crew(Expander<O, M> own, Supplier<Expander<O, M>> hire, BooleanSupplier mustStop) {
    this.own = own;
    this.hire = hire;
    this.mustStop = mustStop;
  }

  /** The slices in their order. What follows one that is cut short is void. */
  List<Expansions> expand(StateTable table, int first, int count, int width, int threads) {
    int parts = (count + width - 1) / width;
    while (slices.size() < parts) {
      slices.add(new Expansions());
    }
    slices.subList(0, parts).forEach(Expansions::clear);
    AtomicInteger next = new AtomicInteger();
    List<Future<?>> running = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, parts) - 1; i++) {
      if (helpers.size() == i) {
        helpers.add(hire.get());
      }
      Expander<O, M> helper = helpers.get(i);
      running.add(pool().submit(() -> work(helper, table, first, count, width, next)));
    }
    work(own, table, first, count, width, next);
    running.forEach(task -> Threads.await(task::get));
    return slices.subList(0, parts);
  }

  private void work(
      Expander<O, M> expander,
      StateTable table,
      int first,
      int count,
      int width,
      AtomicInteger next) {
    for (int part = next.getAndIncrement(); part * width < count; part = next.getAndIncrement()) {
      Expansions slice = slices.get(part);
      try {
        for (int at = part * width; at < Math.min(count, (part + 1) * width); at++) {
          if (mustStop.getAsBoolean() || !expander.expand(table, first + at, slice)) {
            next.set(count);
            return;
          }
        }
      } catch (RuntimeException failure) {
        // It counts only if the search comes as far as this state.
        slice.failure = failure;
        next.set(count);
        return;
      }
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool =
          Executors.newCachedThreadPool(
              task -> {
                Thread thread = new Thread(task, "poim explorer");
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }

  /** Does something on another thread, which an interrupt of this one does not reach. */
  <T> T uninterruptibly(Supplier<T> task) {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(pool().submit(task::get)));
    } catch (ExecutionException failed) {
      throw Threads.rethrow(failed);
    }
  }

  /** Their packers are void once the first one is widened. */
  void dismissHelpers() {
    helpers.clear();
  }

  @Override
  public void close() {
    if (pool != null) {
      Threads.end(pool);
    }
  }
}
