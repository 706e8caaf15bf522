package dev.poim.rules.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.poim.category.CanonicalForms;
import dev.poim.category.InnerRule;
import dev.poim.category.Saturable;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Derivation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves that a peak can be joined in every context: Plump's strong joinability. The two ends must
 * agree on each element that a context can hold on to, and only steps count that no context can
 * disable.
 *
 * <pre>
 *   H1 &lt;== G ==&gt; H2
 *   *\\         //*
 *     X1  ≅  X2       fixing what both steps keep of G
 * </pre>
 *
 * <p>Where facts are sets, a context may hold a fact that one way creates and later deletes. That
 * way loses it and the other does not, so the peak is proved again with the fact added.
 */
final class Joining<O, M> {
  private static final int MOST_CASES = 256;
  private static final int MOST_MATCHES = 200;

  /** A search of n objects may take this many steps for each. */
  static final int STEPS_AN_OBJECT = 4;

  /** An object on the way, and the facts that the way would have deleted from a context. */
  private record State<O>(O object, Set<O> cleared) {}

  private final Setting<O, M> setting;
  private final AnalysableCategory<O, M> category;
  private final Seq<Facet<O, M>> usable;
  private final boolean inContext;
  private final Runnable onStep;

  Joining(Setting<O, M> setting, Seq<Subject<O, M>> rules, boolean inContext, Runnable onStep) {
    this.inContext = inContext;
    this.setting = setting;
    this.category = setting.category();
    this.usable =
        rules
            .filter(
                rule ->
                    isForeseeable(rule)
                        && !rule.isBlind()
                        && !rule.sights().exists(sight -> sight.origin() == Sight.Origin.RIVAL))
            .map(rule -> rule.facets().head());
    this.onStep = onStep;
  }

  private static boolean isForeseeable(Subject<?, ?> rule) {
    return rule.isPlain() && !rule.facets().head().computes();
  }

  /** Rules that only create would lead a search to ever larger objects, with ever more matches. */
  static <O> boolean hasOutgrown(Saturable<O, ?> category, O object, O start) {
    return category.size(object) > 3 * category.size(start) + 12;
  }

  /** None if the peak is proved; else the case of it that is not. */
  Option<Peak<O, M>> unproved(Peak<O, M> peak, int bound) {
    Deque<Peak<O, M>> cases = new ArrayDeque<>(List.of(peak));
    Set<O> seen = new HashSet<>();
    while (!cases.isEmpty()) {
      Peak<O, M> next = cases.pop();
      Option<Set<O>> exceptions = join(next, bound);
      if (exceptions.isEmpty() || seen.size() > MOST_CASES) {
        return Option.some(next);
      }
      Vector.ofAll(exceptions.get())
          .flatMap(fact -> setting.model().alsoHolding(next.start(), fact))
          .filter(larger -> seen.add(category.target(larger)))
          .forEach(larger -> cases.push(next.along(setting, larger)));
    }
    return Option.none();
  }

  /** The facts that a context must not hold for the best join to work in it. */
  private Option<Set<O>> join(Peak<O, M> peak, int bound) {
    Facet.Attempt<O, M> one = peak.first().attempt(peak.matches().left());
    Facet.Attempt<O, M> other = peak.second().attempt(peak.matches().right());
    if (one.truth().and(other.truth()) == Truth.NEVER
        || (peak.first().rule().equals(peak.second().rule())
            && peak.matches().left().equals(peak.matches().right())
            && !peak.first().rule().inner().exists(InnerRule::hasChoice))) {
      return Option.some(Set.of());
    }
    if (!isForeseeable(peak.first())
        || !isForeseeable(peak.second())
        || one.step().isEmpty()
        || other.step().isEmpty()) {
      return Option.none();
    }
    M d = one.step().get().d();
    M persistent =
        peak.first().facets().head().deletesInContext()
                || peak.second().facets().head().deletesInContext()
            ? category.identity(peak.start())
            : setting.then(category.pullback(d, other.step().get().d()).first(), d);
    return new Search(persistent)
        .meet(one.step().get().result(), other.step().get().result(), bound);
  }

  private Set<O> facts(O object) {
    return category.facts(object).map(category::source).toJavaSet(size -> new LinkedHashSet<>());
  }

  private final class Search {
    private final O start;
    private final Set<O> original;
    private final Set<O> anchors;
    private final CanonicalForms<O, M> forms;
    private final Map<O, Seq<Move<O>>> moves = new HashMap<>();
    private Option<Set<O>> best = Option.none();
    private long steps;

    Search(M persistent) {
      start = category.target(persistent);
      original = facts(start);
      anchors =
          facts(
              category
                  .image(
                      setting.then(
                          setting.model().anchors(category.source(persistent)), persistent))
                  .object());
      forms = setting.model().pinning(persistent);
    }

    /** Goes on from both ends in turn, breadth first. */
    Option<Set<O>> meet(O left, O right, int bound) {
      Side one = new Side();
      Side other = new Side();
      one.reach(new State<>(left, Set.of()), other);
      other.reach(new State<>(right, Set.of()), one);
      for (int taken = 0;
          taken < bound
              && steps < 2L * STEPS_AN_OBJECT * bound
              && !best.exists(Set::isEmpty)
              && !(one.open.isEmpty() && other.open.isEmpty());
          taken++) {
        one.advance(other);
        other.advance(one);
      }
      return best;
    }

    private final class Side {
      final Deque<State<O>> open = new ArrayDeque<>();
      final SetMultimap<O, Set<O>> reached = LinkedHashMultimap.create();

      void advance(Side opposite) {
        State<O> state = open.poll();
        for (Move<O> move :
            state == null
                ? Vector.<Move<O>>empty()
                : moves.computeIfAbsent(state.object, Search.this::movesFrom)) {
          Set<O> cleared =
              Sets.difference(Sets.union(requireNonNull(state).cleared, move.cleared), move.present)
                  .immutableCopy();
          reach(new State<>(move.result, cleared), opposite);
        }
      }

      void reach(State<O> state, Side opposite) {
        O form = category.target(forms.canonicalForm(state.object).forward());
        if (reached.put(form, state.cleared)) {
          if (!hasOutgrown(category, state.object, start)) {
            open.add(state);
          }
          for (Set<O> theirs : opposite.reached.get(form)) {
            Set<O> exceptions = Sets.symmetricDifference(state.cleared, theirs);
            best =
                best.filter(known -> known.size() <= exceptions.size())
                    .orElse(Option.some(exceptions));
          }
        }
      }
    }

    private Seq<Move<O>> movesFrom(O object) {
      Set<O> before = facts(object);
      return usable.flatMap(
          rule ->
              Vector.ofAll(
                      Iterables.limit(category.matches(rule.span.leftFoot(), object), MOST_MATCHES))
                  .map(rule::attempt)
                  .filter(attempt -> attempt.truth() == Truth.ALWAYS)
                  .flatMap(Facet.Attempt::step)
                  .flatMap(step -> move(rule, before, step)));
    }

    private Option<Move<O>> move(Facet<O, M> rule, Set<O> before, Derivation<O, M> step) {
      onStep.run();
      steps++;
      Set<O> present = facts(step.result());
      Seq<O> deleted = Vector.ofAll(Sets.difference(before, facts(step.context())));
      return Option.when(
          !deleted.exists(
              fact ->
                  (rule.mindsDangling() && anchors.contains(fact))
                      || setting.model().isAmbiguous(step.data(), fact)),
          () ->
              new Move<>(
                  step.result(),
                  present,
                  ImmutableSet.copyOf(
                      deleted.filter(
                          fact ->
                              inContext
                                  && !original.contains(fact)
                                  && setting.model().alsoHolding(start, fact).isDefined()))));
    }
  }

  private record Move<O>(O result, Set<O> present, Set<O> cleared) {}
}
