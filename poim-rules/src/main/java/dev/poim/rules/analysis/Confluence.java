package dev.poim.rules.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.poim.category.Cospan;
import dev.poim.category.Overlapping;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * Tells whether some rules are locally confluent: wherever two steps apply to one object, further
 * steps lead from their results to isomorphic objects. That is undecidable (Plump, 1993), so there
 * are three answers. It is immutable.
 */
public final class Confluence<O, M> {
  private static final int DEFAULT_BOUND = 250;

  /** The short searches may fail for this many steps for each unit of the bound. */
  private static final int STEPS_TO_REFUTE = 8;

  /** The three answers. */
  public enum Answer {
    /** Every critical pair is strongly joinable. */
    YES,
    /** There is an object with two results that can never be joined. */
    NO,
    /** Neither could be shown within the bound. */
    UNKNOWN
  }

  /**
   * Two steps from one object.
   *
   * @param start the object
   * @param first one rule
   * @param firstResult where its step leads
   * @param second another, or the same
   * @param secondResult where that leads
   */
  public record Fork<O, M>(
      O start, SpanRule<O, M> first, O firstResult, SpanRule<O, M> second, O secondResult) {}

  /**
   * What was found.
   *
   * @param answer yes, no or unknown
   * @param reason a sentence for people
   * @param counterexample for "no": nothing follows from both of its results
   */
  public record Verdict<O, M>(Answer answer, String reason, Option<Fork<O, M>> counterexample) {}

  private final CriticalPairs<O, M> pairs;
  private final int bound;
  private final Function<O, Seq<M>> examples;

  private Confluence(CriticalPairs<O, M> pairs, int bound, Function<O, Seq<M>> examples) {
    this.pairs = pairs;
    this.bound = bound;
    this.examples = examples;
  }

  /**
   * The check under the semantics and the matching mode of an analysis. It takes all the pairs,
   * minimal or not.
   */
  public static <O, M> Confluence<O, M> of(CriticalPairs<O, M> pairs) {
    return new Confluence<>(
        pairs.complete(),
        DEFAULT_BOUND,
        object -> Vector.of(pairs.setting.category().identity(object)));
  }

  /**
   * Follows the steps from at most this many objects on each side of a pair, and none that has
   * grown to several times its size. The default is 250.
   */
  public Confluence<O, M> withBound(int objects) {
    checkArgument(objects > 0, "the bound must be positive");
    return new Confluence<>(pairs, objects, examples);
  }

  /**
   * Says how to make data of an overlap, for a counterexample. By default its unknown values stay
   * as they are.
   *
   * @param examples gives a few arrows from the overlap, each of which puts values in
   */
  public Confluence<O, M> withExamples(Function<O, Seq<M>> examples) {
    return new Confluence<>(pairs, bound, examples);
  }

  /** Checks the rules. It stops at the first counterexample. */
  public Verdict<O, M> check(Iterable<SpanRule<O, M>> rules) {
    return new Check(Vector.ofAll(rules).map(pairs::subject), true).run();
  }

  /**
   * The narrower question that GROOVE answers: is every conflict strictly confluent, that is,
   * strongly joinable in its own object? Where facts are sets, "yes" does not imply local
   * confluence, since it overlooks the steps that create a fact which is there already.
   */
  public Verdict<O, M> checkConflictsOnly(Iterable<SpanRule<O, M>> rules) {
    return new Check(Vector.ofAll(rules).map(pairs::subject), false).run();
  }

  private final class Check {
    private final Setting<O, M> setting = pairs.setting;
    private final Seq<Subject<O, M>> rules;
    private final boolean inContext;
    private final Joining<O, M> joining;
    private final Refuting<O, M> refuting;
    private Option<String> doubt = Option.none();
    private long steps;

    /** The peaks that a short search has left open, and the steps that went into them. */
    private final Deque<Peak<O, M>> pending = new ArrayDeque<>();

    private long wasted;

    Check(Seq<Subject<O, M>> rules, boolean inContext) {
      this.rules = rules;
      this.inContext = inContext;
      this.joining = new Joining<>(setting, rules, inContext, this::count);
      this.refuting =
          new Refuting<>(
              setting,
              Rewriter.in(setting.category(), pairs.semantics),
              rules.map(Subject::rule),
              examples,
              inContext,
              this::count);
    }

    private void count() {
      steps++;
    }

    private void doubt(String reason) {
      doubt = doubt.orElse(Option.some(reason));
    }

    Verdict<O, M> run() {
      rules
          .reject(Subject::isTame)
          .forEach(
              rule ->
                  doubt(
                      "%s may change what it does not match, as a merge or a clone does"
                          .formatted(rule.rule())));
      for (Subject<O, M> first : rules) {
        for (Subject<O, M> second : rules) {
          for (Peak<O, M> peak : peaks(first, second)) {
            Option<Verdict<O, M>> verdict =
                glance(peak)
                    .orElse(
                        () -> wasted > (long) STEPS_TO_REFUTE * bound ? settle() : Option.none());
            if (verdict.isDefined()) {
              return verdict.get();
            }
          }
        }
      }
      return settle()
          .getOrElse(
              new Verdict<>(Answer.YES, "every critical pair is strongly joinable", Option.none()));
    }

    /** Most peaks are joined in a few steps, and most counterexamples are small. */
    private Option<Verdict<O, M>> glance(Peak<O, M> peak) {
      long before = steps++;
      int reach = (int) Math.ceil(Math.sqrt(bound));
      Option<Peak<O, M>> open =
          peak.first().isTame() && peak.second().isTame()
              ? joining.unproved(peak, reach)
              : Option.some(peak);
      Option<Verdict<O, M>> verdict = open.flatMap(left -> refute(left, reach));
      open.forEach(left -> pending.add(peak));
      wasted += open.isDefined() || doubt.isDefined() ? steps - before : 0;
      return verdict;
    }

    /**
     * Searches the open peaks to the whole bound. None if they are all proved, and there is no
     * other doubt.
     */
    private Option<Verdict<O, M>> settle() {
      while (doubt.isEmpty() && !pending.isEmpty()) {
        for (Peak<O, M> open : joining.unproved(pending.remove(), bound)) {
          for (Verdict<O, M> refuted : refute(open, bound)) {
            return Option.some(refuted);
          }
          doubt(reasonToDoubt(open));
        }
      }
      wasted = 0;
      return doubt.map(reason -> new Verdict<>(Answer.UNKNOWN, reason, Option.none()));
    }

    private Option<Verdict<O, M>> refute(Peak<O, M> peak, int reach) {
      return refuting
          .refute(peak, reach)
          .map(
              fork ->
                  new Verdict<>(
                      Answer.NO,
                      "after %s and after %s, no steps lead to the same graph"
                          .formatted(fork.first(), fork.second()),
                      Option.some(fork)));
    }

    private String reasonToDoubt(Peak<O, M> peak) {
      String names = peak.first().rule() + " and " + peak.second().rule();
      return Vector.of(peak.first(), peak.second())
              .exists(rule -> !rule.isPlain() || rule.facets().head().computes())
          ? "%s may compete, and a proof cannot follow expressions or inner rules".formatted(names)
          : "%s compete, and no join that holds in every context was found within %d graphs"
              .formatted(names, bound);
    }

    /** Every way in which two steps may fail to commute is an instance of one of these. */
    private Iterable<Peak<O, M>> peaks(Subject<O, M> first, Subject<O, M> second) {
      Seq<CriticalPair<O, M>> found =
          pairs
              .find(first, second, true)
              .appendAll(
                  inContext && first.isPlain() ? pairs.races(first, second) : Vector.empty());
      boolean isLeast = second.sights().exists(sight -> sight.origin() == Sight.Origin.TEST);
      Seq<Iterable<Peak<O, M>>> peaks =
          found
              .sortBy(pair -> setting.category().size(setting.category().target(pair.match())))
              .flatMap(
                  pair ->
                      pair.start()
                          .map(
                              start ->
                                  variants(
                                      new Peak<>(first, second, start),
                                      isLeast || pair.kind().isAfterStep())));
      boolean isComplete =
          found.forAll(pair -> pair.start().isDefined())
              && (first.isPlain() || (first.isTame() && !pairs.mayRace(first, second)));
      if (!isComplete && !first.isPlain()) {
        doubt(
            "%s and %s may compete, and a proof cannot follow inner rules"
                .formatted(first.rule(), second.rule()));
      }
      return Iterables.concat(isComplete ? peaks : peaks.append(anyOverlap(first, second)));
    }

    /**
     * An object that was found backwards has not yet had what the step deletes glued to the rest,
     * and of the overlaps with a test only the finest were listed.
     */
    private Iterable<Peak<O, M>> variants(Peak<O, M> peak, boolean hasCoarser) {
      return !hasCoarser
          ? List.of(peak)
          : Iterables.transform(
              setting.quotients(
                  peak.start(),
                  setting
                      .along(modes(peak.first()), peak.matches().left())
                      .appendAll(setting.along(modes(peak.second()), peak.matches().right()))),
              onto -> peak.along(setting, onto));
    }

    private Iterable<Peak<O, M>> anyOverlap(Subject<O, M> first, Subject<O, M> second) {
      return Iterables.transform(
          setting
              .category()
              .overlaps(
                  Overlapping.<O, M>of(first.rule().pattern(), second.rule().pattern())
                      .keeping(modes(first), modes(second))
                      .mostGeneral()),
          overlap ->
              new Peak<>(
                  first, second, Cospan.of(setting.category(), overlap.first(), overlap.second())));
    }

    private Seq<Overlapping.Apart<M>> modes(Subject<O, M> rule) {
      return rule.sights().head().modes();
    }
  }
}
