package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import dev.poim.category.CanonicalForms;
import dev.poim.category.RewritingCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * All that some rules can derive from an object, up to isomorphism, as a transition graph.
 *
 * @param states in canonical form and breadth-first order, so the start is the first
 * @param transitions between them
 * @param open the states that have a successor which a limit left out
 */
public record StateSpace<O>(Seq<O> states, Seq<Transition> transitions, Seq<Integer> open) {
  /**
   * The steps of one rule between two states.
   *
   * @param from the index of the state before
   * @param rule the rule's name
   * @param to the index of the state after
   * @param matches how many matches give such a step
   */
  public record Transition(int from, String rule, int to, int matches) {}

  /**
   * Explores breadth first. It costs a step and a canonical form for each match in each state.
   *
   * @param maxStates no more states than this are kept
   * @param maxDepth no state is kept that needs more steps than this
   */
  public static <O, M, C extends RewritingCategory<O, M> & CanonicalForms<O, M>>
      StateSpace<O> explore(
          C category,
          Semantics semantics,
          Iterable<SpanRule<O, M>> rules,
          O start,
          int maxStates,
          int maxDepth) {
    checkArgument(maxStates > 0 && maxDepth >= 0, "the limits must allow the start");
    Rewriter<O, M> rewriter = Rewriter.in(category, semantics);
    UnaryOperator<O> canonical =
        object -> category.target(category.canonicalForm(object).forward());
    List<O> states = new ArrayList<>(List.of(canonical.apply(start)));
    List<Integer> depths = new ArrayList<>(List.of(0));
    Map<O, Integer> indexes = new HashMap<>(Map.of(states.get(0), 0));
    List<Transition> transitions = new ArrayList<>();
    Set<Integer> open = new LinkedHashSet<>();
    for (int from = 0; from < states.size(); from++) {
      for (SpanRule<O, M> rule : rules) {
        Multiset<Integer> targets = LinkedHashMultiset.create();
        for (M match : rewriter.matches(rule, states.get(from))) {
          for (O next :
              Vector.ofAll(rewriter.occurrences(rule, match))
                  .flatMap(occurrence -> rewriter.stepAt(rule, occurrence))
                  .map(Derivation::result)
                  .map(canonical)) {
            if (!indexes.containsKey(next)
                && states.size() < maxStates
                && depths.get(from) < maxDepth) {
              indexes.put(next, states.size());
              states.add(next);
              depths.add(depths.get(from) + 1);
            }
            Integer to = indexes.get(next);
            if (to == null) {
              open.add(from);
            } else {
              targets.add(to);
            }
          }
        }
        for (int to : targets.elementSet()) {
          transitions.add(new Transition(from, rule.name(), to, targets.count(to)));
        }
      }
    }
    return new StateSpace<>(Vector.ofAll(states), Vector.ofAll(transitions), Vector.ofAll(open));
  }

  /** Did no limit leave anything out? */
  public boolean isComplete() {
    return open.isEmpty();
  }

  /** The indexes of the states where no rule applies. */
  public Seq<Integer> deadlocks() {
    Set<Integer> live = transitions.map(Transition::from).appendAll(open).toJavaSet();
    return Vector.range(0, states.size()).filter(state -> !live.contains(state));
  }
}
