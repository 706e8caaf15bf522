package dev.poim.cypher.internal.run;

import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.update.WriteSpan;
import dev.poim.cypher.internal.values.Entity;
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
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the clauses of one run share, above all the graph. */
public final class Execution {
  public final GraphFunctions functions;
  public final WorkingGraph working;
  public final Calculus calculus;
  public @Nullable Consumer<Application<PropertyGraph, Homomorphism<Element>>> observer;
  private Map<Integer, String> names = Map.of();
  private Option<Statement.Filling> filling = Option.none();
  private final IdentityHashMap<Clause, Object> compiled = new IdentityHashMap<>();
  private final String source;
  private @Nullable Lookups lookups;

  public Execution(String source, PropertyGraph graph, Calculus calculus) {
    this.source = source;
    this.functions = new GraphFunctions(graph);
    this.working = functions.working();
    this.calculus = calculus;
  }

  /** The whole graph, for the engine. The writes that wait are applied first, as one DPO step. */
  public PropertyGraph graph() {
    if (!working.drafts().isEmpty()) {
      applyDrafts();
    }
    return working.settled();
  }

  /** A write is complete. It waits for the next ones, unless someone watches the steps. */
  public void endStep() {
    if (observer != null) {
      applyDrafts();
    }
  }

  private void applyDrafts() {
    WriteSpan span = new WriteSpan(this);
    for (WorkingGraph.Draft draft : working.drafts()) {
      Values.heedInterrupt();
      span.add(draft);
    }
    span.apply(Semantics.DPO);
  }

  public void settle(PropertyGraph result) {
    working.settle(result);
    lookups = null;
  }

  public synchronized Lookups lookups() {
    if (lookups == null) {
      lookups = new Lookups(working);
    }
    return lookups;
  }

  /** What is derived from the graph when it is first needed, and again after each write. */
  public <T> Supplier<T> ofGraph(Function<PropertyGraph, T> derive) {
    IdentityHashMap<PropertyGraph, T> last = new IdentityHashMap<>();
    return () -> {
      PropertyGraph graph = graph();
      if (!last.containsKey(graph)) {
        last.clear();
      }
      return last.computeIfAbsent(graph, derive);
    };
  }

  public Function<Object[], Object> compile(Expression expression) {
    return new ExpressionCompiler(this).compile(expression);
  }

  void begin(Statement statement) {
    names = statement.names();
    filling = statement.filling();
  }

  Object literal(Expression.Blank blank) {
    return filling.get().literals().get(blank.index());
  }

  /** What a clause compiles to. That of a template is kept for its later statements. */
  <T> T compiled(Clause clause, Class<T> type, Supplier<T> compile) {
    return filling.isEmpty()
        ? compile.get()
        : type.cast(compiled.computeIfAbsent(clause, unused -> compile.get()));
  }

  /** The name of a slot of the current statement. */
  public String nameOf(int slot) {
    return names.getOrDefault(slot, "_" + slot);
  }

  public InputException fault(int line, Failure failure) {
    return new InputException(
        source,
        line + filling.map(Statement.Filling::linesLater).getOrElse(0),
        0,
        String.valueOf(failure.getMessage()));
  }

  /** The value of a named path whose parts are bound. */
  public Entity.Trail trail(Clause.NamedPath path, Object[] row) {
    List<Entity> steps = new ArrayList<>(List.of((Entity) row[path.start()]));
    for (Clause.Edge part : path.edges()) {
      for (Object step : Values.items(row[part.slot()])) {
        PropertyGraph.Edge edge = functions.edge(step);
        Element far =
            edge.source().equals(steps.get(steps.size() - 1).id()) ? edge.target() : edge.source();
        steps.addAll(List.of((Entity) step, new Entity(far, true)));
      }
    }
    return new Entity.Trail(steps);
  }
}
