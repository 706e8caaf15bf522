package dev.poim.cypher.internal.run;

import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Values;
import dev.poim.cypher.internal.values.WorkingGraph;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import java.util.IdentityHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the stages of one run share, above all the graph. */
final class Execution {
  final GraphFunctions functions;
  final WorkingGraph working;
  final Calculus calculus;
  @Nullable Consumer<Application<PropertyGraph, Homomorphism<Element>>> observer;
  private final String source;
  private @Nullable Lookups lookups;
  private int steps;

  Execution(String source, PropertyGraph graph, Calculus calculus) {
    this.source = source;
    this.functions = new GraphFunctions(graph);
    this.working = functions.working();
    this.calculus = calculus;
  }

  /** The whole graph, for the engine. The writes that wait are applied first, as one DPO step. */
  PropertyGraph graph() {
    if (!working.drafts().isEmpty()) {
      applyDrafts();
    }
    return working.settled();
  }

  /** A write is complete. It waits for the next ones, unless someone watches the steps. */
  void endStep() {
    if (observer != null) {
      applyDrafts();
    }
  }

  private void applyDrafts() {
    WriteSpan span = new WriteSpan(this);
    for (WorkingGraph.Draft draft : working.drafts()) {
      tick();
      span.add(draft);
    }
    span.apply(Semantics.DPO);
  }

  void settle(PropertyGraph result) {
    working.settle(result);
    lookups = null;
  }

  Lookups lookups() {
    if (lookups == null) {
      lookups = new Lookups(working);
    }
    return lookups;
  }

  /** What is derived from the graph when it is first needed, and again after each write. */
  <T> Supplier<T> ofGraph(Function<PropertyGraph, T> derive) {
    IdentityHashMap<PropertyGraph, T> last = new IdentityHashMap<>();
    return () -> {
      PropertyGraph graph = graph();
      if (!last.containsKey(graph)) {
        last.clear();
      }
      return last.computeIfAbsent(graph, derive);
    };
  }

  void tick() {
    if (++steps % 1024 == 0 && Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  Function<Object[], Object> compile(Expression expression) {
    return new ExpressionCompiler(this).compile(expression);
  }

  Stage filter(Expression predicate, Stage next) {
    Function<Object[], Object> test = compile(predicate);
    return (row, weight) -> !Values.isTrue(test.apply(row)) || next.accept(row, weight);
  }

  /** Passes equal rows on one at a time, so that each draws its own random numbers. */
  Stage oneByOne(Stage next) {
    return (row, weight) -> {
      boolean more = true;
      for (long i = 0; i < weight && more; i++) {
        tick();
        more = next.accept(row, 1);
      }
      return more;
    };
  }

  InputException fault(int line, Failure failure) {
    return new InputException(source, line, 0, String.valueOf(failure.getMessage()));
  }

  /** The same stage, whose failures name a line. */
  Stage placed(int line, Stage stage) {
    return new Stage() {
      @Override
      public void start(Object[] outer) {
        at(() -> stage.start(outer));
      }

      @Override
      public boolean accept(Object[] row, long weight) {
        try {
          return stage.accept(row, weight);
        } catch (Failure failure) {
          throw fault(line, failure);
        }
      }

      @Override
      public void finish() {
        at(stage::finish);
      }

      private void at(Runnable work) {
        try {
          work.run();
        } catch (Failure failure) {
          throw fault(line, failure);
        }
      }
    };
  }
}
