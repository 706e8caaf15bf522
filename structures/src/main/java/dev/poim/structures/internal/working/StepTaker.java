package dev.poim.structures.internal.working;

import static java.util.Objects.requireNonNull;

import dev.poim.category.Occurrence;
import dev.poim.category.inplace.Recipe;
import dev.poim.structures.Expression;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the step of the listed copies: itself where it can, and else by the definition. */
final class StepTaker<A, S extends Structure<A>> {
  private final WorkingGraph<A> graph;
  private final Host<A, S> host;
  private final CopyList list;
  private final Recipe<S, Homomorphism<A>> recipe;
  private final @Nullable PlannedStep<A> planned;
  private final List<Store<A>> patterns;

  /** Can only the removal of a fact, or a change that a trigger sees, lift what blocks a step? */
  private final boolean isTransparent;

  private @Nullable S defined;
  private boolean isParallel;

  StepTaker(
      PatternCompiler<A> compiler,
      Host<A, S> host,
      CopyList list,
      Recipe<S, Homomorphism<A>> recipe) {
    this.graph = compiler.graph;
    this.host = host;
    this.list = list;
    this.recipe = recipe;
    this.patterns = list.levels.stream().map(level -> compiler.patternOf(level.frame)).toList();
    Option<Script<A>> script =
        recipe
            .rule()
            .fold(
                span ->
                    Script.ofSpan(
                        host.arrow(span.left()),
                        host.arrow(span.right()).from(host.arrow(span.left()).source()),
                        patterns.get(0),
                        host.fixed()),
                host::script)
            .filter(
                known ->
                    compiler.isPossible()
                        && Effect.suits(known, graph.signature, recipe.deleting()));
    this.planned =
        script
            .map(known -> new PlannedStep<>(compiler, list, known, recipe.deleting()))
            .getOrNull();
    this.isTransparent =
        list.levels.size() == 1
            && script.exists(
                known -> known.root().expressions.stream().allMatch(StepTaker::isTransparent));
  }

  private static boolean isTransparent(Expression<?> expression) {
    return expression instanceof Expression.Call<?> call
        ? call.arguments().forAll(StepTaker::isTransparent)
        : expression instanceof Expression.Aggregate<?> aggregate
            ? isTransparent(aggregate.term())
            : !(expression instanceof Expression.OfMatch);
  }

  /**
   * Gets the step ready, and leaves the graph as it is. It never gives {@link Verdict#UNDECIDED}.
   */
  Verdict plan(int[] registers, boolean inParallel) {
    isParallel = inParallel;
    defined = null;
    graph.tick();
    Verdict verdict = planned == null ? Verdict.UNDECIDED : planned.plan(registers, inParallel);
    if (verdict != Verdict.UNDECIDED) {
      return verdict == Verdict.READY || isTransparent ? verdict : Verdict.OBSTRUCTED;
    }
    Store<A> data = graph.history.now().get();
    Seq<Occurrence<Homomorphism<A>>> occurrences = occurrences(ids(), () -> data);
    defined =
        (inParallel
                ? recipe.definition().parallelStep(host.object(() -> data), occurrences)
                : recipe.definition().step(occurrences.head()))
            .getOrNull();
    return defined == null ? Verdict.OBSTRUCTED : Verdict.READY;
  }

  int obstacle() {
    return requireNonNull(planned).change().obstacle;
  }

  /** Forgets a step that is ready. */
  void abandon() {
    if (defined == null) {
      requireNonNull(planned).change().abandon();
    }
  }

  /** Takes a step that is ready. */
  void take() {
    if (defined != null) {
      graph.replace(host.store(defined));
      return;
    }
    Change<A> change = requireNonNull(planned).change();
    if (recipe.observer().isEmpty()) {
      change.commit();
      return;
    }
    int[] copies = ids();
    Supplier<Store<A>> before = graph.history.asOf(change.firstNumber());
    change.commit();
    recipe
        .observer()
        .get()
        .accept(
            new TakenStep<>(
                host, before, graph.history.now(), isParallel, data -> occurrences(copies, data)));
  }

  /** The copies, with ids in place of elements, whose numbers are used again. */
  private int[] ids() {
    int[] copies = list.copies.toIntArray();
    for (int at = 0; at < copies.length; ) {
      for (int end = at + 1 + list.levels.get(copies[at++]).frame.slots.length; at < end; at++) {
        copies[at] = graph.elements.idOf(copies[at]);
      }
    }
    return copies;
  }

  private Seq<Occurrence<Homomorphism<A>>> occurrences(int[] copies, Supplier<Store<A>> data) {
    return list.occurrences(
        copies,
        (level, images) -> {
          Store<A> pattern = patterns.get(level.number);
          return host.morphism(
              () -> new Arrow<>(pattern, data.get(), Mapping.on(pattern, images)), element -> null);
        });
  }
}
