package dev.poim.rules.internal.explore;

import com.google.common.collect.Iterables;
import dev.poim.category.Occurrence;
import dev.poim.rules.exploration.Trace;
import dev.poim.rules.internal.run.Alternatives;
import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.internal.run.Statement;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * Finds, by the definition, a step from an object as the user names it to a given state. A search
 * knows only canonical forms, whose elements may change places at every step.
 */
final class Replay<O, M> {
  private final Rewriter<O, M> rewriter;
  private final UnaryOperator<O> canonical;

  Replay(Settings<O, M> settings, O start) {
    this.rewriter = settings.rewriter;
    this.canonical = settings.canonicalForms(start);
  }

  /** The goal is in canonical form. */
  Trace.Step<O, M> step(Statement<O, M> statement, O data, O goal) {
    for (Trace.Step<O, M> step : steps(statement, data)) {
      Execution.checkInterrupt();
      if (canonical.apply(step.result()).equals(goal)) {
        return step;
      }
    }
    throw new IllegalStateException("no step from " + data + " leads to " + goal);
  }

  private Iterable<Trace.Step<O, M>> steps(Statement<O, M> statement, O data) {
    if (statement instanceof Statement.Transform<O, M> transform) {
      return Iterables.transform(
          Alternatives.of(transform, data),
          result -> new Trace.Step<>(transform.name(), Vector.empty(), Option.none(), result));
    }
    Statement.Apply<O, M> apply = (Statement.Apply<O, M>) statement;
    SpanRule<O, M> rule = apply.rule();
    if (apply.pick().isParallel()) {
      return Iterables.concat(
          Iterables.transform(
              ParallelChoices.of(rewriter, rule, data),
              all -> rewriter.inParallel(rule, data, all).map(step -> named(rule, all, step))));
    }
    return Iterables.concat(
        Iterables.transform(
            Iterables.concat(
                Iterables.transform(
                    rewriter.matches(rule, data), match -> rewriter.occurrences(rule, match))),
            one -> rewriter.stepAt(rule, one).map(step -> named(rule, Vector.of(one), step))));
  }

  private Trace.Step<O, M> named(
      SpanRule<O, M> rule, Seq<Occurrence<M>> occurrences, Derivation<O, M> step) {
    return new Trace.Step<>(rule.name(), occurrences, Option.some(step), step.result());
  }
}
