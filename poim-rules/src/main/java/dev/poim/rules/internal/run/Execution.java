package dev.poim.rules.internal.run;

import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.category.inplace.Workspace;
import dev.poim.rules.internal.run.Statement.Until;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * One run of a strategy. A statement is <em>fatal</em> where its failure would be the run's. Then
 * nothing need be undone, and the failure is explained.
 */
public final class Execution<O, M> {
  /** A loop whose body takes no step this many times in a row is taken never to end. */
  private static final int MOST_IDLE_ROUNDS = 10_000;

  private final Engine<O, M> engine;
  private final Workspace<O, M> workspace;
  private final RandomGenerator random;
  private final long maxSteps;
  private final LongConsumer progress;
  private final List<Outcome.Failure> failures = new ArrayList<>();
  private long steps;
  private String lastRule = "no rule";
  private String place = "";

  /** Unwinds a run that has reached its limit of steps. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public Execution(Engine<O, M> engine, long seed, long maxSteps, LongConsumer progress) {
    this.engine = engine;
    this.workspace = engine.workspace();
    this.random = new SplittableRandom(seed);
    this.maxSteps = maxSteps;
    this.progress = progress;
  }

  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Takes back the thread's interrupt if that is to end a task as a limit does; else it throws. */
  public static void absorb(CancellationException interrupted, boolean stopsAtInterrupt) {
    if (!stopsAtInterrupt || !Thread.interrupted()) {
      throw interrupted;
    }
  }

  public Outcome<O> follow(Statement<O, M> statement, O start, boolean stopsAtInterrupt) {
    Outcome.Ending ending;
    try {
      ending = run(statement, true) ? Outcome.Ending.DONE : Outcome.Ending.FAILED;
    } catch (Stop stop) {
      ending = Outcome.Ending.STOPPED;
    } catch (CancellationException interrupted) {
      absorb(interrupted, stopsAtInterrupt);
      ending = Outcome.Ending.STOPPED;
    }
    return ending == Outcome.Ending.FAILED
        ? new Outcome<>(start, steps, ending, Vector.ofAll(failures))
        : new Outcome<>(current(stopsAtInterrupt), steps, ending, Vector.empty());
  }

  /** A large object takes a while to build, and an interrupt may come just then. */
  private O current(boolean stopsAtInterrupt) {
    while (true) {
      try {
        return workspace.current();
      } catch (CancellationException interrupted) {
        absorb(interrupted, stopsAtInterrupt);
      }
    }
  }

  private boolean run(Statement<O, M> statement, boolean isFatal) {
    checkInterrupt();
    if (statement instanceof Statement.Apply<O, M> apply) {
      return apply(apply, isFatal);
    }
    if (statement instanceof Statement.Placed<O, M> placed) {
      String outer = place;
      place = placed.place();
      boolean done = run(placed.body(), isFatal);
      place = outer;
      return done;
    }
    if (statement instanceof Statement.Sequence<O, M> sequence) {
      boolean guarded = begin(!isFatal && sequence.canFailLate());
      boolean done = true;
      for (int i = 0; done && i < sequence.parts().size(); i++) {
        done = run(sequence.parts().get(i), isFatal);
      }
      return end(guarded, done);
    }
    if (statement instanceof Statement.Choice<O, M> choice) {
      return choose(choice, isFatal);
    }
    if (statement instanceof Statement.Branch<O, M> branch) {
      return run(
          engine.hasMatch(branch.pattern()) ? branch.matched() : branch.unmatched(), isFatal);
    }
    if (statement instanceof Statement.Transform<O, M> transform) {
      return transform(transform, isFatal);
    }
    boolean guarded = begin(!isFatal && statement.canFail());
    return end(
        guarded,
        statement instanceof Statement.Loop<O, M> loop
            ? loop(loop, isFatal)
            : loopWhile((Statement.While<O, M>) statement, isFatal));
  }

  private boolean begin(boolean isNeeded) {
    if (isNeeded) {
      workspace.begin();
    }
    return isNeeded;
  }

  private boolean end(boolean hasBegun, boolean done) {
    if (hasBegun && done) {
      workspace.commit();
    } else if (hasBegun) {
      workspace.rollback();
    }
    return done;
  }

  private boolean apply(Statement.Apply<O, M> apply, boolean isFatal) {
    SpanRule<O, M> rule = apply.rule();
    boolean isBeyond = begin(steps == maxSteps);
    boolean done = engine.take(rule, apply.pick(), random);
    end(isBeyond, false);
    if (done) {
      count(rule.name());
      engine.report(rule);
    } else if (isFatal) {
      explain(apply);
    }
    return done;
  }

  private boolean transform(Statement.Transform<O, M> transform, boolean isFatal) {
    Either<Obstruction, O> result = transform.function().apply(workspace.current());
    if (result.isRight()) {
      count(transform.name());
      workspace.replace(result.get());
    } else if (isFatal) {
      failures.add(new Outcome.Failure(place, transform.name(), Option.some(result.getLeft())));
    }
    return result.isRight();
  }

  private void count(String rule) {
    if (steps == maxSteps) {
      throw new Stop();
    }
    lastRule = rule;
    progress.accept(++steps);
  }

  private boolean choose(Statement.Choice<O, M> choice, boolean isFatal) {
    List<Statement<O, M>> options =
        choice.isRandom() ? new ArrayList<>(choice.options()) : choice.options();
    for (int next = 0; next < options.size(); next++) {
      if (choice.isRandom()) {
        Collections.swap(options, next, random.nextInt(next, options.size()));
      }
      boolean isPlain = options.size() > 1 && isOneStep(options.get(next));
      if (run(options.get(next), isFatal && !isPlain && next == options.size() - 1)) {
        return true;
      }
    }
    if (isFatal && options.size() > 1) {
      choice.options().stream().filter(Execution::isOneStep).forEach(this::explain);
    }
    return false;
  }

  private static boolean isOneStep(Statement<?, ?> statement) {
    return statement instanceof Statement.Apply
        || (statement instanceof Statement.Placed<?, ?> placed && isOneStep(placed.body()));
  }

  private void explain(Statement<O, M> step) {
    String where = place;
    while (step instanceof Statement.Placed<O, M> placed) {
      where = placed.place();
      step = placed.body();
    }
    Statement.Apply<O, M> apply = (Statement.Apply<O, M>) step;
    failures.add(
        new Outcome.Failure(
            where,
            apply.rule().name(),
            engine.obstruction(apply.rule(), apply.pick().isParallel())));
  }

  private boolean loop(Statement.Loop<O, M> loop, boolean isFatal) {
    boolean isExact = loop.until() == Until.COUNT;
    boolean isEndless = loop.until() == Until.FAILURE;
    long idle = 0;
    for (long done = 0; done < loop.count() || isEndless; done++) {
      long before = steps;
      if (!run(loop.body(), isFatal && isExact)) {
        return !isExact;
      }
      if (done == loop.count()) {
        throw new LimitExceededException(
            "%s still applies after the limit of %d repeats".formatted(lastRule, loop.count()));
      }
      idle =
          checkIdle(
              isEndless && loop.count() > Integer.MAX_VALUE && steps == before ? idle + 1 : 0);
    }
    return true;
  }

  private boolean loopWhile(Statement.While<O, M> loop, boolean isFatal) {
    for (long idle = 0; engine.hasMatch(loop.pattern()) == loop.wanted(); ) {
      long before = steps;
      if (!run(loop.body(), isFatal)) {
        return false;
      }
      idle = checkIdle(steps == before ? idle + 1 : 0);
    }
    return true;
  }

  private long checkIdle(long rounds) {
    if (rounds > MOST_IDLE_ROUNDS) {
      throw new LimitExceededException(
          "%sa loop has gone beyond the limit of %d rounds without a step, so it never ends"
              .formatted(place.isEmpty() ? "" : place + ": ", MOST_IDLE_ROUNDS));
    }
    return rounds;
  }
}
