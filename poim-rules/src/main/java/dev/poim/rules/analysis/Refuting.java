package dev.poim.rules.analysis;

import com.google.common.collect.Iterables;
import dev.poim.category.Occurrence;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Looks for an object where two steps can never be joined. It runs the rules as they are, and says
 * so only when it has listed all that either result leads to.
 */
record Refuting<O, M>(
    Setting<O, M> setting,
    Rewriter<O, M> rewriter,
    Seq<SpanRule<O, M>> rules,
    Function<O, Seq<M>> examples,
    boolean inContext,
    Runnable onStep) {
  private static final int MOST_CHOICES = 3;

  /** Tries the peak itself, then with what its rules ask for, then in a few contexts. */
  Option<Confluence.Fork<O, M>> refute(Peak<O, M> least, int bound) {
    Peak<O, M> whole = completed(completed(least, true), false);
    Seq<Peak<O, M>> near = Vector.of(least, whole).distinctBy(Peak::start);
    for (Peak<O, M> peak :
        Iterables.concat(
            near,
            Iterables.transform(
                inContext ? setting.model().contexts(whole.start()) : Vector.<M>empty(),
                larger -> whole.along(setting, larger)))) {
      for (M example : examples.apply(peak.start())) {
        try {
          for (Confluence.Fork<O, M> fork : forks(peak.along(setting, example))) {
            Truth isApart = areApart(fork.firstResult(), fork.secondResult(), bound);
            // A context only adds to what can be derived.
            if (isApart != Truth.NEVER) {
              return Option.when(isApart == Truth.ALWAYS, fork);
            }
          }
        } catch (RuntimeException thrown) {
          // Values that make a rule fail, as by a division by zero, are no example.
          if (!setting.model().isFailedExpression(thrown, setting.category().target(example))) {
            throw thrown;
          }
        }
      }
    }
    return Option.none();
  }

  /** Adds what the positive conditions and the inner rules of one of the two look for. */
  private Peak<O, M> completed(Peak<O, M> peak, boolean isFirst) {
    return (isFirst ? peak.first() : peak.second())
        .sights()
        .tail()
        .filter(sight -> sight.helps() && sight.origin() != Sight.Origin.TEST)
        .foldLeft(
            peak,
            (so, sight) -> {
              M match = isFirst ? so.matches().left() : so.matches().right();
              return !setting.category().extensions(sight.extension(), match).isEmpty()
                  ? so
                  : setting
                      .category()
                      .pushout(sight.extension(), match)
                      .fold(none -> so, square -> so.along(setting, square.second()));
            });
  }

  private Seq<Confluence.Fork<O, M>> forks(Peak<O, M> peak) {
    SpanRule<O, M> first = peak.first().rule();
    SpanRule<O, M> second = peak.second().rule();
    Seq<O> seconds = someResults(second, peak.matches().right());
    return someResults(first, peak.matches().left())
        .flatMap(
            one ->
                seconds.map(
                    other -> new Confluence.Fork<>(peak.start(), first, one, second, other)));
  }

  private Seq<O> someResults(SpanRule<O, M> rule, M match) {
    return setting.category().satisfies(match, rule.condition())
        ? Vector.ofAll(Iterables.limit(rewriter.occurrences(rule, match), MOST_CHOICES))
            .flatMap(at -> result(rule, at))
        : Vector.empty();
  }

  private Option<O> result(SpanRule<O, M> rule, Occurrence<M> occurrence) {
    onStep.run();
    return rewriter.stepAt(rule, occurrence).map(Derivation::result).toOption();
  }

  private O form(O object) {
    return setting.category().target(setting.category().canonicalForm(object).forward());
  }

  /** Unknown if there are more objects to list than the bound. */
  private Truth areApart(O left, O right, int bound) {
    Map<O, Boolean> isLeft = new HashMap<>(Map.of(form(left), true));
    if (isLeft.putIfAbsent(form(right), false) != null) {
      return Truth.NEVER;
    }
    Deque<O> open = new ArrayDeque<>(List.of(form(left), form(right)));
    long steps = 0;
    while (!open.isEmpty()) {
      O object = open.remove();
      Boolean side = isLeft.get(object);
      for (SpanRule<O, M> rule : rules) {
        for (M match : rewriter.matches(rule, object)) {
          for (Occurrence<M> occurrence : rewriter.occurrences(rule, match)) {
            for (O next : result(rule, occurrence).map(this::form)) {
              Boolean known = isLeft.putIfAbsent(next, side);
              if (known == null) {
                open.add(next);
              } else if (!known.equals(side)) {
                return Truth.NEVER;
              }
            }
            if (isLeft.size() > bound
                || ++steps > (long) Joining.STEPS_AN_OBJECT * bound
                || Joining.hasOutgrown(setting.category(), object, left)) {
              return Truth.UNKNOWN;
            }
          }
        }
      }
    }
    return Truth.ALWAYS;
  }
}
