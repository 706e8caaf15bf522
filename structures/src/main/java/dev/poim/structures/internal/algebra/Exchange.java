package dev.poim.structures.internal.algebra;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Parallel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a flow on several threads, and gives its blocks to one reader in the order of the parts. So
 * whatever reads them needs no lock, and gives the same result on any number of threads. Only so
 * many cells wait in between.
 */
final class Exchange {
  private static final long SOLO_NANOS = 200_000;
  private static final long MOST_WAITING = 1 << 22;

  private final Flow flow;
  private final Consumer<Block> reader;
  private final int[] variables;
  private final Part[] parts;
  private final List<Thread> helpers = new ArrayList<>();
  private int claimed;

  /** The part whose blocks the reader gets next. */
  private int turn;

  private long waiting;

  private static final class Part {
    final Queue<Block> blocks = new ArrayDeque<>();
    boolean isDone;
    @Nullable Throwable failure;
  }

  private Exchange(Flow flow, Consumer<Block> reader) {
    this.flow = flow;
    this.reader = reader;
    this.variables = flow.possible.toArray();
    this.parts = new Part[flow.parts()];
  }

  /** The reader is called on this thread. It may throw, to stop the work. */
  static void run(Flow flow, Consumer<Block> reader) {
    if (flow.parts() > 1 && flow.algebra.mayShare()) {
      new Exchange(flow, reader).run();
    } else if (flow.parts() > 0) {
      IntConsumer worker = flow.worker(reader);
      for (int part = 0; part < flow.parts(); part++) {
        worker.accept(part);
      }
    }
  }

  private void run() {
    int[] current = new int[1];
    IntConsumer worker =
        flow.worker(
            block -> {
              if (current[0] != turn && !offer(current[0], block)) {
                deliver(current[0], true);
                readWaiting(current[0], false);
              }
              if (current[0] == turn) {
                reader.accept(block);
              }
            });
    long start = System.nanoTime();
    try {
      boolean isAlone = true;
      for (current[0] = claim(); current[0] < parts.length; current[0] = claim()) {
        if (isAlone && System.nanoTime() - start > SOLO_NANOS) {
          isAlone = false;
          callHelpers(parts.length - current[0] - 1);
        }
        worker.accept(current[0]);
        finish(current[0], null);
        deliver(parts.length, false);
      }
      deliver(parts.length, true);
    } finally {
      helpers.forEach(Thread::interrupt);
      helpers.forEach(Uninterruptibles::joinUninterruptibly);
    }
  }

  private void callHelpers(int most) {
    for (int left = Math.min(most, Parallel.threads() - 1); left > 0; left--) {
      Thread helper = Parallel.helper(this::help);
      helpers.add(helper);
      helper.start();
    }
  }

  private void help() {
    int[] current = {claim()};
    try {
      IntConsumer worker = flow.worker(block -> put(current[0], block.copy(variables)));
      for (; current[0] < parts.length; current[0] = claim()) {
        Interruption.check();
        worker.accept(current[0]);
        finish(current[0], null);
      }
    } catch (RuntimeException | Error failure) {
      if (current[0] < parts.length) {
        finish(current[0], failure);
      }
    }
  }

  private synchronized int claim() {
    if (claimed == parts.length) {
      return claimed;
    }
    parts[claimed] = new Part();
    return claimed++;
  }

  private synchronized void finish(int part, @Nullable Throwable failure) {
    parts[part].isDone = true;
    parts[part].failure = failure;
    notifyAll();
  }

  /** The reader's own thread cannot wait for room, so it is told that there is none. */
  private synchronized boolean offer(int part, Block block) {
    if (waiting > MOST_WAITING) {
      return false;
    }
    put(part, block.copy(variables));
    return true;
  }

  private synchronized void put(int part, Block copy) {
    while (waiting > MOST_WAITING && (part != turn || !parts[part].blocks.isEmpty())) {
      await();
    }
    waiting += cells(copy);
    parts[part].blocks.add(copy);
    notifyAll();
  }

  private long cells(Block block) {
    return (block.size + 16L) * (variables.length + 2);
  }

  /** Gives the reader the parts before {@code end}: all of them, or as much as is there. */
  private void deliver(int end, boolean waits) {
    while (turn < end && readWaiting(turn, waits)) {
      synchronized (this) {
        turn++;
        notifyAll();
      }
    }
  }

  /** Tells whether the part has been read to its end. */
  private boolean readWaiting(int index, boolean waits) {
    while (true) {
      Block block;
      synchronized (this) {
        Part part = parts[index];
        while (waits && part.blocks.isEmpty() && !part.isDone) {
          await();
        }
        block = index < claimed ? part.blocks.poll() : null;
        if (block == null) {
          if (index < claimed && part.failure != null) {
            Throwables.throwIfUnchecked(part.failure);
          }
          return index < claimed && part.isDone;
        }
        waiting -= cells(block);
        notifyAll();
      }
      reader.accept(block);
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void await() {
    try {
      wait();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      Interruption.check();
    }
  }
}
