package dev.poim.rules.rewriting;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema.Instance;
import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.rewriting.Wheels.Wheel;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Looks for choices whose parallel step is not obstructed. They bear on each other: two may be in
 * conflict, and one may delete what obstructs another. So it backtracks, and gives some choices up
 * only if no deletion can save them.
 */
final class ChoiceSearch<O, M> {
  private static final int DRAWS = 4;

  private final Rewriter<O, M> rewriter;
  private final SpanRule<O, M> rule;
  private final O data;
  private final Option<RandomGenerator> random;
  private final Wheels<O, M> choices;
  private final List<Wheel<M>> wheels;

  /** Those of which no option applies alone. They start in front. */
  private final Set<Wheel<M>> suspects = new HashSet<>();

  private final Set<Wheel<M>> moved = new HashSet<>();

  /** What all the options together would delete. */
  private final Supplier<Option<Instance<O, M>>> most;

  private ChoiceSearch(
      Rewriter<O, M> rewriter,
      SpanRule<O, M> rule,
      O data,
      Seq<M> matches,
      Option<RandomGenerator> random) {
    this.rewriter = rewriter;
    this.rule = rule;
    this.data = data;
    this.random = random;
    Wheels<O, M> found = new Wheels<>(rewriter.category(), rule, matches);
    this.choices = found;
    this.wheels = found.all;
    this.most =
        Suppliers.memoize(
            () ->
                rule.deletions(
                        rewriter.category(), data, found.with(wheel -> Vector.ofAll(wheel.options)))
                    .toOption());
  }

  /** Without a generator, the first choices come first. */
  static <O, M> Either<Obstruction, Derivation<O, M>> step(
      Rewriter<O, M> rewriter,
      SpanRule<O, M> rule,
      O data,
      Seq<M> matches,
      Option<RandomGenerator> random) {
    if (random.isEmpty()) {
      Either<Obstruction, Derivation<O, M>> first =
          rewriter.inParallel(
              rule,
              data,
              matches.flatMap(match -> Iterables.limit(rewriter.occurrences(rule, match), 1)));
      if (first.isRight()) {
        return first;
      }
    }
    return new ChoiceSearch<>(rewriter, rule, data, matches, random).find();
  }

  private Either<Obstruction, Derivation<O, M>> find() {
    return draw()
        .orElse(
            () -> {
              wheels.forEach(this::putFirstWhatAppliesAlone);
              wheels.sort(Comparator.comparing(wheel -> !suspects.contains(wheel)));
              return draw();
            })
        .map(Either::<Obstruction, Derivation<O, M>>right)
        .getOrElse(this::backtrack);
  }

  private Option<Derivation<O, M>> draw() {
    for (int left = random.isEmpty() ? 0 : DRAWS; left > 0; left--) {
      wheels.forEach(wheel -> wheel.shown = random.get().nextInt(wheel.likely));
      for (Derivation<O, M> step : stepOf(shown(wheels.size()))) {
        return Option.some(step);
      }
    }
    return Option.none();
  }

  /** Without a generator, one such option is enough. */
  private void putFirstWhatAppliesAlone(Wheel<M> wheel) {
    List<Occurrence<M>> options = wheel.options;
    for (int left = random.isEmpty() ? 0 : options.size(); left > 1; left--) {
      Collections.swap(options, left - 1, random.get().nextInt(left));
    }
    int applying = 0;
    for (int at = 0; at < options.size() && (applying == 0 || random.isDefined()); at++) {
      if (stepOf(Vector.of(wheel.alone.apply(options.get(at)))).isRight()) {
        Collections.swap(options, applying++, at);
      }
    }
    if (applying == 0) {
      suspects.add(wheel);
    } else {
      wheel.likely = applying;
    }
  }

  private Either<Obstruction, Derivation<O, M>> backtrack() {
    wheels.forEach(wheel -> wheel.shown = 0);
    for (int tries = 0; tries < Wheels.MOST_WAYS; tries++) {
      Either<Obstruction, Derivation<O, M>> step = stepOf(shown(wheels.size()));
      if (step.isRight() || !turn(hopelessLength() - 1)) {
        return step;
      }
    }
    throw choices.tooManyWays();
  }

  /** How many of the first wheels show choices that cannot all be made. They are mostly few. */
  private int hopelessLength() {
    int hopeless = wheels.size();
    for (int open = -1; hopeless - open > 1; ) {
      int length = Math.min(2 * open + 2, (open + hopeless) >>> 1);
      if (isHopeless(shown(length))) {
        hopeless = length;
      } else {
        open = length;
      }
    }
    return hopeless;
  }

  /**
   * Turns a wheel, and tells whether there is a further way. One that has run out goes to the front
   * once, so that the choices which are in conflict gather there.
   */
  private boolean turn(int position) {
    int at = position;
    while (at >= 0 && ++wheels.get(at).shown == wheels.get(at).options.size()) {
      if (at > 0 && moved.add(wheels.get(at))) {
        wheels.add(0, wheels.remove(at));
        wheels.forEach(wheel -> wheel.shown = 0);
        return true;
      }
      at--;
    }
    wheels.subList(at + 1, wheels.size()).forEach(wheel -> wheel.shown = 0);
    return at >= 0;
  }

  private boolean isHopeless(Seq<Occurrence<M>> chosen) {
    return stepOf(chosen).isLeft()
        && most.get()
            .exists(
                all ->
                    isOnto(all.category(), all.span().left())
                        || rewriter
                            .parallelCopies(rule, data, chosen)
                            .exists(
                                copies ->
                                    danglesAnyway(copies, all) || failsToGlueAnyway(copies, all)));
  }

  /** Would a fact dangle that no option even matches? */
  private boolean danglesAnyway(Instance<O, M> copies, Instance<O, M> all) {
    Semantics semantics = rewriter.semanticsOf(rule);
    if (semantics == Semantics.SPO || semantics == Semantics.SQPO) {
      return false;
    }
    RewritingCategory<O, M> category = rewriter.category();
    Seq<M> parts = Vector.of(remainder(copies), all.category().image(all.match()).embedding());
    return category
        .coproduct(parts.map(category::source))
        .exists(sum -> !isOnto(category, sum.copair(data, parts)));
  }

  /** Would R still be in conflict with what is left once all the options have deleted? */
  private boolean failsToGlueAnyway(Instance<O, M> copies, Instance<O, M> all) {
    RewritingCategory<O, M> category = copies.category();
    return category
        .corestrict(category.andThen(copies.span().left(), copies.match()), remainder(all))
        .exists(
            k ->
                category.isEmbedding(copies.span().left())
                    && category.pushout(copies.span().right(), k).isLeft());
  }

  private M remainder(Instance<O, M> copies) {
    return copies.category().remainder(copies.span().left(), copies.match()).embedding();
  }

  private boolean isOnto(RewritingCategory<O, M> category, M arrow) {
    return category
        .corestrict(category.identity(category.target(arrow)), category.image(arrow).embedding())
        .isDefined();
  }

  /** The step in which only the first wheels have chosen. */
  private Seq<Occurrence<M>> shown(int length) {
    Set<Wheel<M>> first = new HashSet<>(wheels.subList(0, length));
    return choices.with(
        wheel ->
            first.contains(wheel) ? Vector.of(wheel.options.get(wheel.shown)) : Vector.empty());
  }

  private Either<Obstruction, Derivation<O, M>> stepOf(Seq<Occurrence<M>> occurrences) {
    Execution.checkInterrupt();
    return rewriter.inParallel(rule, data, occurrences);
  }
}
