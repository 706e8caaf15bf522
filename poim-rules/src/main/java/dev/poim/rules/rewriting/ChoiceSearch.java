package dev.poim.rules.rewriting;

import com.google.common.collect.Iterables;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema.Instance;
import dev.poim.rules.internal.run.Execution;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Looks for one occurrence at each match, such that their parallel step is not obstructed. The
 * choices bear on each other: two may be in conflict, and one may delete what obstructs another. So
 * it backtracks, and gives a partial choice up only if no deletion of the others can save it.
 */
final class ChoiceSearch<O, M> {
  private static final int MOST_OPTIONS = 1 << 20;
  private static final int MOST_TRIES = 100_000;
  private static final int DRAWS = 8;

  private final Rewriter<O, M> rewriter;
  private final SpanRule<O, M> rule;
  private final O data;
  private final Option<RandomGenerator> random;
  private final List<Wheel<M>> wheels = new ArrayList<>();

  /** The occurrences at one match, in the order in which they are tried. */
  private static final class Wheel<M> {
    final List<Occurrence<M>> options;

    /** How many of the first options a draw is among. */
    int likely;

    int shown;
    boolean wasMoved;

    Wheel(List<Occurrence<M>> options) {
      this.options = options;
      this.likely = options.size();
    }
  }

  private ChoiceSearch(
      Rewriter<O, M> rewriter, SpanRule<O, M> rule, O data, Option<RandomGenerator> random) {
    this.rewriter = rewriter;
    this.rule = rule;
    this.data = data;
    this.random = random;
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
    ChoiceSearch<O, M> search = new ChoiceSearch<>(rewriter, rule, data, random);
    matches.forEach(search::add);
    return search.find();
  }

  private void add(M match) {
    List<Occurrence<M>> options = new ArrayList<>();
    Iterables.addAll(options, Iterables.limit(rewriter.occurrences(rule, match), MOST_OPTIONS + 1));
    if (options.size() > MOST_OPTIONS) {
      throw new LimitExceededException(
          "%s has more than the limit of %d ways to make its choices at one match"
              .formatted(rule, MOST_OPTIONS));
    }
    if (!options.isEmpty()) {
      wheels.add(new Wheel<>(options));
    }
  }

  private Either<Obstruction, Derivation<O, M>> find() {
    return draw()
        .orElse(
            () -> {
              wheels.forEach(this::putFirstWhatAppliesAlone);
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

  private void putFirstWhatAppliesAlone(Wheel<M> wheel) {
    List<Occurrence<M>> options = wheel.options;
    for (int left = random.isEmpty() ? 0 : options.size(); left > 1; left--) {
      Collections.swap(options, left - 1, random.get().nextInt(left));
    }
    int applying = 0;
    for (int at = 0; at < options.size() && options.size() > 1; at++) {
      if (stepOf(Vector.of(options.get(at))).isRight()) {
        Collections.swap(options, applying++, at);
      }
    }
    wheel.likely = applying > 0 ? applying : options.size();
  }

  private Either<Obstruction, Derivation<O, M>> backtrack() {
    wheels.forEach(wheel -> wheel.shown = 0);
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Either<Obstruction, Derivation<O, M>> step = stepOf(shown(wheels.size()));
      if (step.isRight() || !turn(hopelessLength() - 1)) {
        return step;
      }
    }
    throw new LimitExceededException(
        "no parallel step of %s was found within the limit of %d ways to make its choices"
            .formatted(rule, MOST_TRIES));
  }

  /** How many of the first wheels show choices that cannot all be made. */
  private int hopelessLength() {
    int hopeless = wheels.size();
    for (int open = 0; hopeless - open > 1; ) {
      int middle = (open + hopeless) >>> 1;
      if (isHopeless(middle)) {
        hopeless = middle;
      } else {
        open = middle;
      }
    }
    return hopeless;
  }

  /**
   * Turns a wheel like an odometer's, and tells whether there is a further way. One that has run
   * out goes to the front once, so that the matches which are in conflict gather there.
   */
  private boolean turn(int position) {
    int at = position;
    while (at >= 0 && ++wheels.get(at).shown == wheels.get(at).options.size()) {
      if (at > 0 && !wheels.get(at).wasMoved) {
        wheels.get(at).wasMoved = true;
        wheels.add(0, wheels.remove(at));
        wheels.forEach(wheel -> wheel.shown = 0);
        return true;
      }
      at--;
    }
    wheels.subList(at + 1, wheels.size()).forEach(wheel -> wheel.shown = 0);
    return at >= 0;
  }

  /** Are the first choices obstructed even where the other matches have deleted all they can? */
  private boolean isHopeless(int length) {
    Seq<Occurrence<M>> chosen = shown(length);
    if (stepOf(chosen).isRight()) {
      return false;
    }
    Seq<Occurrence<M>> others =
        Vector.ofAll(wheels.subList(length, wheels.size())).flatMap(wheel -> wheel.options);
    return rule.deletions(rewriter.category(), data, others)
        .exists(
            most -> {
              RewritingCategory<O, M> category = most.category();
              M l = most.span().left();
              return category.corestrict(category.identity(category.target(l)), l).isDefined()
                  || isObstructedIn(category.remainder(l, most.match()).embedding(), chosen);
            });
  }

  /** False also where the part lacks something that the choices have matched. */
  private boolean isObstructedIn(M part, Seq<Occurrence<M>> chosen) {
    for (Instance<O, M> copies : rewriter.parallelCopies(rule, data, chosen)) {
      return copies
          .category()
          .corestrict(copies.match(), part)
          .exists(
              match ->
                  rewriter
                      .semanticsOf(rule)
                      .deriveInParallel(copies.category(), copies.span(), match)
                      .isLeft());
    }
    return false;
  }

  private Seq<Occurrence<M>> shown(int length) {
    return Vector.ofAll(wheels.subList(0, length)).map(wheel -> wheel.options.get(wheel.shown));
  }

  private Either<Obstruction, Derivation<O, M>> stepOf(Seq<Occurrence<M>> occurrences) {
    Execution.checkInterrupt();
    return rewriter.inParallel(rule, data, occurrences);
  }
}
