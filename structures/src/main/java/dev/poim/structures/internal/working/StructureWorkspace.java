package dev.poim.structures.internal.working;

import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The workspace of a category of structures. It holds a store until a rule is compiled, and a
 * working graph from then on.
 */
public final class StructureWorkspace<A, S extends Structure<A>>
    implements Workspace<S, Homomorphism<A>> {
  /** Loading this many facts costs about what a step by the definition does. */
  private static final int FACTS_A_STEP = 2_000;

  /** A search by the definition may cost as much as loading does, so only a few are risked. */
  private static final int MOST_DEFINED_STEPS = 16;

  private final Host<A, S> host;

  /** For the transactions that began before the graph was loaded, what they started from. */
  private final Deque<Store<A>> saved = new ArrayDeque<>();

  private Store<A> store;
  private @Nullable WorkingGraph<A> graph;
  private int depth;

  public StructureWorkspace(Host<A, S> host, Store<A> start) {
    this.host = host;
    this.store = start;
  }

  public WorkingGraph<A> graph() {
    if (graph == null) {
      graph = new WorkingGraph<>(store, host.fixed());
    }
    return graph;
  }

  @Override
  public S current() {
    Store<A> now = graph == null ? store : graph.history.now().get();
    return host.object(() -> now);
  }

  @Override
  public void replace(S next) {
    replace(host.store(next));
  }

  private void replace(Store<A> next) {
    if (graph == null) {
      store = next;
    } else {
      graph.replace(next);
    }
  }

  @Override
  public Option<Steps<S, Homomorphism<A>>> compile(Recipe<S, Homomorphism<A>> rule) {
    return CompiledSteps.of(graph(), host, rule);
  }

  @Override
  public int stepsBeforeCompiling() {
    return (int) Math.min(MOST_DEFINED_STEPS, store.size() / FACTS_A_STEP);
  }

  @Override
  public void begin() {
    depth++;
    if (graph == null) {
      saved.push(store);
    } else {
      graph.begin();
    }
  }

  @Override
  public void commit() {
    if (depth-- > saved.size()) {
      graph().commit();
    } else {
      saved.pop();
    }
  }

  @Override
  public void rollback() {
    if (depth-- > saved.size()) {
      graph().rollback();
    } else {
      replace(saved.pop());
    }
  }
}
