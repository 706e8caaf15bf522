package dev.poim.cli.internal.console;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.UnwritableException;
import io.vavr.control.Option;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs a command under its time limit, and turns its failures into messages and exit codes. */
public final class CommandRunner {
  /** The libraries' parsers recurse on nested input. */
  private static final long STACK_BYTES = 256L << 20;

  private static final Duration GRACE = Duration.ofMillis(500);

  /** A stopped command may take as long again to write what it has, and at least this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private CommandRunner() {}

  public static int run(Console console, Option<Duration> limit, Callable<Integer> command) {
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              int code = command.call();
              console.out().flush();
              return code;
            });
    Thread worker = new Thread(null, task, "poim", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      return limit.isEmpty() ? task.get() : task.get(limit.get().toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException failed) {
      return report(console, requireNonNull(failed.getCause()));
    } catch (TimeoutException late) {
      String seconds =
          BigDecimal.valueOf(limit.get().toMillis(), 3).stripTrailingZeros().toPlainString();
      return stop(
          console,
          worker,
          task,
          new Stopping.Reason(
              "the time limit of " + seconds + " s was reached", "; raise it with --timeout"),
          Comparators.max(limit.get(), PATIENCE));
    } catch (InterruptedException interrupted) {
      int code = stop(console, worker, task, Stopping.Reason.INTERRUPTED, PATIENCE);
      Thread.currentThread().interrupt();
      return code;
    } finally {
      if (task.isDone()) {
        Uninterruptibles.joinUninterruptibly(worker);
      }
    }
  }

  private static int stop(
      Console console,
      Thread worker,
      Future<Integer> task,
      Stopping.Reason reason,
      Duration patience) {
    Stopping stopping = console.stopping();
    stopping.request(reason, worker);
    boolean hasResult = stopping.hasResult();
    Uninterruptibles.joinUninterruptibly(worker, hasResult ? patience : GRACE);
    if (hasResult && task.isDone()) {
      try {
        return requireNonNull(Futures.getDone(task));
      } catch (ExecutionException failed) {
        return report(console, requireNonNull(failed.getCause()));
      }
    }
    if (hasResult) {
      worker.interrupt();
      Uninterruptibles.joinUninterruptibly(worker, GRACE);
    }
    return fail(console, ExitCode.LIMIT, reason.with(""));
  }

  private static int report(Console console, Throwable failure) {
    if (failure instanceof Console.ClosedPipeException) {
      return ExitCode.DONE;
    }
    if (failure instanceof CancellationException && console.stopping().reason().isDefined()) {
      return fail(console, ExitCode.LIMIT, console.stopping().reason().get().with(""));
    }
    if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return fail(
          console,
          ExitCode.LIMIT,
          "out of memory in a heap of %d MiB; raise it, as in JAVA_OPTS=-Xmx%dm"
              .formatted(megabytes, 4 * megabytes));
    }
    if (failure instanceof StackOverflowError) {
      return fail(console, ExitCode.LIMIT, "the input is nested too deeply; flatten or split it");
    }
    if (failure instanceof LimitExceededException) {
      return fail(console, ExitCode.LIMIT, failure.getMessage());
    }
    if (failure instanceof ObstructedException) {
      return fail(console, ExitCode.BAD_INPUT, "the rule cannot apply: " + failure.getMessage());
    }
    if (failure instanceof IOException unwritten) {
      return fail(
          console,
          ExitCode.BAD_INPUT,
          InputException.of("standard output", unwritten).getMessage());
    }
    if (failure instanceof InputException
        || failure instanceof UsageException
        || failure instanceof UnwritableException
        || failure instanceof InvalidPathException) {
      return fail(console, ExitCode.BAD_INPUT, failure.getMessage());
    }
    return fail(
        console,
        ExitCode.DEFECT,
        "this is a defect in poim; please report it\n" + Throwables.getStackTraceAsString(failure));
  }

  private static int fail(Console console, int code, @Nullable String message) {
    console.say("error: " + message);
    return code;
  }
}
