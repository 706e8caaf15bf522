package dev.poim.rules.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.poim.category.CanonicalForms;
import dev.poim.category.Cospan;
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
 * way loses it and the other does not, so the peak is proved again with the fact added. So it is if
 * a way creates a constant element, which the context may hold, or which an element of G may be.
 */
final class Joining<O, M> {
  private static final int MOST_CASES = 256;
  private static final int MOST_MATCHES = 200;

  /** A search of n objects may take this many steps for each. */
  static final int STEPS_AN_OBJECT = 4;

  /**
   * An object on the way.
   *
   * @param cleared the facts that the way would have deleted from a context
   * @param lost the elements of G that it has deleted
   */
  private record State<O>(O object, Set<O> cleared, Set<O> lost) {}

  /**
   * What two ways must agree on.
   *
   * @param renewed the elements that have the name of one of G, but not its facts in a context
   */
  private record End<O>(O form, Set<O> renewed) {}

  private final Setting<O, M> setting;
  private final AnalysableCategory<O, M> category;
  private final Seq<Facet<O, M>> usable;
  private final boolean inContext;
  private final boolean reusesElements;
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
                        && !rule.facets().head().deletesValue()
                        && !rule.sights().exists(sight -> sight.origin() == Sight.Origin.RIVAL))
            .map(rule -> rule.facets().head());
    this.reusesElements =
        inContext && rules.flatMap(Subject::facets).exists(facet -> !facet.reusable.isEmpty());
    this.onStep = onStep;
  }

  private static boolean isForeseeable(Subject<?, ?> rule) {
    return rule.isPlain() && !rule.facets().head().computes() && !rule.isBlind();
  }

  /** Rules that only create would lead a search to ever larger objects, with ever more matches. */
  static <O> boolean hasOutgrown(Saturable<O, ?> category, O object, O start) {
    return category.size(object) > 3 * category.size(start) + 12;
  }

  /** None if the peak is proved; else the case of it that is not. */
  Option<Peak<O, M>> unproved(Peak<O, M> peak, int bound) {
    Deque<Peak<O, M>> cases = new ArrayDeque<>(List.of(peak));
    Set<Cospan<O, M>> seen = new HashSet<>();
    while (!cases.isEmpty()) {
      Peak<O, M> next = cases.pop();
      Option<Seq<M>> exceptions = join(next, bound);
      if (exceptions.isEmpty() || seen.size() > MOST_CASES) {
        return Option.some(next);
      }
      exceptions
          .get()
          .map(larger -> next.along(setting, larger))
          .filter(larger -> seen.add(larger.matches()))
          .forEach(cases::push);
    }
    return Option.none();
  }

  /** The arrows from G to the cases in which the best join may not work. */
  private Option<Seq<M>> join(Peak<O, M> peak, int bound) {
    Facet.Attempt<O, M> one = peak.first().attempt(peak.matches().left());
    Facet.Attempt<O, M> other = peak.second().attempt(peak.matches().right());
    if (one.truth().and(other.truth()) == Truth.NEVER
        || (peak.first().rule().equals(peak.second().rule())
            && peak.matches().left().equals(peak.matches().right())
            && !peak.first().rule().inner().exists(InnerRule::hasChoice))) {
      return Option.some(Vector.empty());
    }
    if (!isForeseeable(peak.first())
        || !isForeseeable(peak.second())
        || one.gluing().and(other.gluing()) != Truth.ALWAYS
        || !one.step().exists(this::keepsNames)
        || !other.step().exists(this::keepsNames)) {
      return Option.none();
    }
    M d = one.step().get().d();
    M persistent =
        peak.first().facets().head().deletesInContext()
                || peak.second().facets().head().deletesInContext()
            ? category.identity(peak.start())
            : setting.then(category.pullback(d, other.step().get().d()).first(), d);
    return new Search(persistent).meet(one.step().get(), other.step().get(), bound);
  }

  /** A search follows elements by their names, which a pushout written by hand may change. */
  private boolean keepsNames(Derivation<O, M> step) {
    return setting
        .elements(step.context())
        .forAll(
            element ->
                Vector.of(step.d(), step.h())
                    .map(leg -> category.image(setting.then(element, leg)).object())
                    .forAll(category.source(element)::equals));
  }

  private Set<O> facts(O object) {
    return category.facts(object).map(category::source).toJavaSet(size -> new LinkedHashSet<>());
  }

  private final class Search {
    private final O start;
    private final Set<O> original;
    private final Set<O> anchors;
    private final CanonicalForms<O, M> forms;
    private final Set<O> pinned;
    private final Set<O> made = new LinkedHashSet<>();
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
      pinned = elements(start).filter(element -> form(element).equals(element)).toJavaSet();
    }

    private O form(O object) {
      return category.target(forms.canonicalForm(object).forward());
    }

    private Seq<O> elements(O object) {
      return setting.elements(object).map(category::source);
    }

    private State<O> after(Derivation<O, M> step) {
      return new State<>(step.result(), Set.of(), Sets.difference(pinned, facts(step.context())));
    }

    /** Goes on from both ends in turn, breadth first. */
    Option<Seq<M>> meet(Derivation<O, M> left, Derivation<O, M> right, int bound) {
      Side one = new Side();
      Side other = new Side();
      one.reach(after(left), other);
      other.reach(after(right), one);
      for (int taken = 0;
          taken < bound
              && steps < 2L * STEPS_AN_OBJECT * bound
              && !best.exists(Set::isEmpty)
              && !(one.open.isEmpty() && other.open.isEmpty());
          taken++) {
        one.advance(other);
        other.advance(one);
      }
      return best.map(
          facts ->
              holding(facts)
                  .appendAll(
                      holding(Sets.difference(made, original))
                          .flatMap(
                              larger ->
                                  Vector.ofAll(setting.foldings(larger))
                                      .map(onto -> setting.then(larger, onto)))));
    }

    private Seq<M> holding(Set<O> facts) {
      return Vector.ofAll(facts).flatMap(fact -> setting.model().alsoHolding(start, fact));
    }

    private final class Side {
      final Deque<State<O>> open = new ArrayDeque<>();
      final SetMultimap<End<O>, Set<O>> reached = LinkedHashMultimap.create();

      void advance(Side opposite) {
        State<O> state = open.poll();
        for (Move<O> move :
            state == null
                ? Vector.<Move<O>>empty()
                : moves.computeIfAbsent(state.object, Search.this::movesFrom)) {
          Set<O> cleared =
              Sets.difference(Sets.union(requireNonNull(state).cleared, move.cleared), move.present)
                  .immutableCopy();
          reach(
              new State<>(move.result, cleared, Sets.union(state.lost, move.lost).immutableCopy()),
              opposite);
        }
      }

      void reach(State<O> state, Side opposite) {
        End<O> end =
            new End<>(
                form(state.object),
                state.lost.isEmpty()
                    ? Set.of()
                    : Sets.intersection(state.lost, facts(state.object)).immutableCopy());
        if (reached.put(end, state.cleared)) {
          if (reusesElements) {
            elements(state.object).forEach(made::add);
          }
          if (!hasOutgrown(category, state.object, start)) {
            open.add(state);
          }
          for (Set<O> theirs : opposite.reached.get(end)) {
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
                  .filter(Joining.this::keepsNames)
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
                  ImmutableSet.copyOf(deleted.filter(pinned::contains)),
                  ImmutableSet.copyOf(
                      deleted.filter(
                          fact ->
                              inContext
                                  && !original.contains(fact)
                                  && setting.model().alsoHolding(start, fact).isDefined()))));
    }
  }

  private record Move<O>(O result, Set<O> present, Set<O> lost, Set<O> cleared) {}
}
