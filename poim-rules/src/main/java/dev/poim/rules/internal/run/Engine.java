package dev.poim.rules.internal.run;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.Rate;
import dev.poim.category.inplace.InPlaceRewriting;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Taken;
import dev.poim.category.inplace.Workspace;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One working object, with the steps of each rule on it. They are the category's own where it has
 * some, and else the definition's.
 */
public final class Engine<O, M> {
  private final Rewriter<O, M> rewriter;
  private final Workspace<O, M> workspace;
  private final boolean isObserved;
  private final Map<SpanRule<O, M>, Steps<O, M>> compiled = new HashMap<>();
  private final Map<SpanRule<O, M>, DefinedSteps<O, M>> defined = new HashMap<>();
  private final BiConsumer<SpanRule<O, M>, Derivation<O, M>> observer;
  private int patience;
  private @Nullable Derivation<O, M> last;

  public Engine(
      Rewriter<O, M> rewriter,
      O start,
      Option<BiConsumer<SpanRule<O, M>, Derivation<O, M>>> observer) {
    this.rewriter = rewriter;
    this.workspace =
        rewriter.category() instanceof InPlaceRewriting<O, M> fast
            ? fast.workspace(start)
            : new ValueWorkspace<>(start);
    this.isObserved = observer.isDefined();
    this.observer = observer.getOrElse((rule, step) -> {});
    this.patience = workspace.stepsBeforeCompiling();
  }

  public Workspace<O, M> workspace() {
    return workspace;
  }

  boolean hasMatch(SpanRule<O, M> pattern) {
    return isWorthDefining(pattern) ? defined(pattern).hasMatch() : steps(pattern).hasMatch();
  }

  boolean take(SpanRule<O, M> rule, Statement.Pick pick, RandomGenerator random) {
    if (pick != Statement.Pick.RANDOM && isWorthDefining(rule)) {
      for (boolean done : defined(rule).takeAmongFew(pick.isParallel())) {
        return done;
      }
    }
    patience = 0;
    return switch (pick) {
      case ANY -> steps(rule).takeAny();
      case RANDOM -> steps(rule).takeRandom(random);
      case ALL, ALL_RANDOM -> takeAll(rule, Option.when(pick == Statement.Pick.ALL_RANDOM, random));
    };
  }

  /**
   * The engine tries one way to make the choices. If that is obstructed, the definition looks on.
   */
  private boolean takeAll(SpanRule<O, M> rule, Option<RandomGenerator> random) {
    Steps<O, M> steps = steps(rule);
    if (!rule.inner().exists(InnerRule::hasChoice)) {
      return steps.takeAll();
    }
    if (random.isEmpty() ? steps.takeAll() : steps.tryAllAtRandom(random.get())) {
      return true;
    }
    O data = workspace.current();
    return Iterables.any(
            rewriter.matches(rule, data),
            match -> !Iterables.isEmpty(rewriter.occurrences(rule, match)))
        && result(
                random.isEmpty()
                    ? rewriter.parallelStep(rule, data)
                    : rewriter.randomParallelStep(rule, data, random.get()))
            .peek(workspace::replace)
            .isRight();
  }

  /** A short run on a large object is over before that could be loaded. */
  private boolean isWorthDefining(SpanRule<O, M> rule) {
    if (patience == 0 || !rule.inner().isEmpty() || !isCheap(rule.condition())) {
      return false;
    }
    patience--;
    return true;
  }

  private static boolean isCheap(Condition<?> condition) {
    return condition
        .conjuncts()
        .forAll(
            part ->
                part instanceof Condition.Not<?> not
                    ? isCheap(not.inner())
                    : part instanceof Condition.Exists<?> exists
                        ? isCheap(exists.inner())
                        : !(part instanceof Condition.Test<?> test) || test.isLocal());
  }

  private DefinedSteps<O, M> defined(SpanRule<O, M> rule) {
    return defined.computeIfAbsent(rule, key -> byDefinition(rule, new Rate.Constant<>(1)));
  }

  public Steps<O, M> steps(SpanRule<O, M> rule) {
    Steps<O, M> known = compiled.get(rule);
    return known != null
        ? known
        : compiled.computeIfAbsent(rule, key -> rated(rule, new Rate.Constant<>(1)));
  }

  public static Recipe.Deleting deleting(Semantics semantics) {
    return switch (semantics) {
      case DPO -> Recipe.Deleting.EXACT;
      case MPOC_PO -> Recipe.Deleting.MINIMAL;
      case SQPO -> Recipe.Deleting.IN_CONTEXT;
      case SPO -> Recipe.Deleting.FORCED;
    };
  }

  public Steps<O, M> rated(SpanRule<O, M> rule, Rate<M> rate) {
    Recipe.Deleting deleting = deleting(rewriter.semanticsOf(rule));
    Option<Consumer<Taken<O, M>>> listener =
        !isObserved
            ? Option.none()
            : Option.some(taken -> last = LateDerivation.of(rewriter, rule, taken));
    return workspace
        .compile(
            new Recipe<>(rule.body(), rule.condition(), deleting, rate, definition(rule), listener))
        .getOrElse(() -> byDefinition(rule, rate));
  }

  /** Shows the observer the step that has just been taken. */
  void report(SpanRule<O, M> rule) {
    if (last != null) {
      observer.accept(rule, last);
    }
  }

  /** What stops a rule that has no step; none if it has no match. */
  Option<Obstruction> obstruction(SpanRule<O, M> rule, boolean isParallel) {
    O data = workspace.current();
    Seq<Occurrence<M>> all = isParallel ? defined(rule).firstOccurrences() : Vector.empty();
    return all.isEmpty()
        ? rewriter
            .matches(rule, data)
            .first()
            .flatMap(match -> rewriter.step(rule, match).swap().toOption())
        : rewriter.inParallel(rule, data, all).swap().toOption();
  }

  private DefinedSteps<O, M> byDefinition(SpanRule<O, M> rule, Rate<M> rate) {
    return new DefinedSteps<>(rewriter, rule, rate, definition(rule), workspace);
  }

  private Recipe.Definition<O, M> definition(SpanRule<O, M> rule) {
    return new Recipe.Definition<>() {
      @Override
      public Either<Obstruction, O> step(Occurrence<M> occurrence) {
        return result(rewriter.stepAt(rule, occurrence));
      }

      @Override
      public Either<Obstruction, O> parallelStep(O data, Seq<Occurrence<M>> occurrences) {
        return result(rewriter.inParallel(rule, data, occurrences));
      }
    };
  }

  private Either<Obstruction, O> result(Either<Obstruction, Derivation<O, M>> step) {
    return step.peek(taken -> last = isObserved ? taken : null).map(Derivation::result);
  }
}
