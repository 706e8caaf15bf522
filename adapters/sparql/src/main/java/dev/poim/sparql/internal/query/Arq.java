package dev.poim.sparql.internal.query;

import com.google.common.collect.Iterators;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.rules.BranchCompiler;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.triples.Dataset;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpTriple;
import org.apache.jena.sparql.algebra.optimize.OptimizerStd;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.iterator.QueryIter;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.util.Context;

/**
 * Runs the rest of the algebra with Jena's ARQ, over our store. Every setting is local to the run.
 */
public final class Arq {
  private Arq() {}

  public static Context newContext() {
    Context context = new Context();
    Context.setCurrentDateTime(context);
    // The last four would cut a basic pattern up before our matcher sees it.
    List.of(
            ARQ.enablePropertyFunctions,
            ARQ.propertyFunctions,
            ARQ.httpServiceAllowed,
            ARQ.optFilterPlacement,
            ARQ.optReorderBGP,
            ARQ.optFilterImplicitJoin,
            ARQ.optFilterEquality)
        .forEach(context::setFalse);
    // These rewrites can repeat a solution, or take a value for a term.
    List.of(
            ARQ.optFilterDisjunction,
            ARQ.optFilterExpandOneOf,
            ARQ.optImplicitLeftJoin,
            ARQ.optPathFlatten)
        .forEach(context::setFalse);
    return context;
  }

  /** Gives each solution to the consumer, for as long as that asks for more. */
  static void solve(Op op, Dataset data, Predicate<Binding> consumer) {
    Context context = newContext();
    StoreDataset store = new StoreDataset(data);
    QC.setFactory(context, execution -> new Executor(execution, data));
    ExecutionContext execution = ExecutionContext.create(store, context);
    QueryIterator solutions =
        QC.execute(
            new OptimizerStd(context).rewrite(op), QueryIterRoot.create(execution), execution);
    try {
      while (solutions.hasNext() && consumer.test(solutions.next())) {
        checkInterrupt();
      }
    } finally {
      solutions.close();
    }
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Takes over basic patterns, and at the root whatever compiles to rules. */
  private static final class Executor extends OpExecutor {
    private final Dataset data;

    Executor(ExecutionContext execution, Dataset data) {
      super(execution);
      this.data = data;
    }

    @Override
    protected QueryIterator exec(Op op, QueryIterator input) {
      Either<String, Seq<Branch>> branches =
          input.isJoinIdentity() && graph().isDefault() && op instanceof OpFilter
              ? BranchCompiler.of(op)
              : Either.left("");
      if (branches.isLeft()) {
        return new Deferred(input, () -> super.exec(op, input), execCxt);
      }
      input.close();
      return QueryIterPlainWrapper.create(
          Iterators.concat(branches.get().iterator().map(this::solutions)), execCxt);
    }

    private Iterator<Binding> solutions(Branch branch) {
      return Iterators.transform(
          branch.matches(data).iterator(),
          match -> {
            BindingBuilder binding = Binding.builder();
            branch
                .bound()
                .forEach(
                    (variable, term) -> binding.add(variable, Nodes.toNode(match.apply(term))));
            return binding.build();
          });
    }

    @Override
    protected QueryIterator execute(OpBGP basic, QueryIterator input) {
      StoreGraph graph = graph();
      return new QueryIterRepeatApply(input, execCxt) {
        @Override
        protected QueryIterator nextStage(Binding binding) {
          return QueryIterPlainWrapper.create(
              graph.solutions(basic.getPattern().getList(), binding), execCxt);
        }
      };
    }

    @Override
    protected QueryIterator execute(OpTriple triple, QueryIterator input) {
      return execute(triple.asBGP(), input);
    }

    private StoreGraph graph() {
      return (StoreGraph) execCxt.getActiveGraph();
    }
  }

  /**
   * Starts an operator only when it is read: Jena fails on closing a hash join that has not
   * started.
   */
  private static final class Deferred extends QueryIter {
    private final Supplier<QueryIterator> start;
    private QueryIterator current;
    private boolean started;

    Deferred(QueryIterator input, Supplier<QueryIterator> start, ExecutionContext execution) {
      super(execution);
      this.current = input;
      this.start = start;
    }

    @Override
    protected boolean hasNextBinding() {
      checkInterrupt();
      if (!started) {
        started = true;
        current = start.get();
      }
      return current.hasNext();
    }

    @Override
    protected Binding moveToNextBinding() {
      return current.next();
    }

    @Override
    protected void closeIterator() {
      current.close();
    }

    @Override
    protected void requestCancel() {
      current.cancel();
    }
  }
}
