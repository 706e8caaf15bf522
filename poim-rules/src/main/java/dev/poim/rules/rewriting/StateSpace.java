package dev.poim.rules.rewriting;

import dev.poim.category.CanonicalForms;
import dev.poim.category.LimitExceededException;
import dev.poim.category.RewritingCategory;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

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
   * {@link Explorer} also follows strategies and checks formulas, and takes less memory.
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
    // Two rules may have one name, so each is explored under its number.
    Seq<SpanRule<O, M>> all = Vector.ofAll(rules);
    Exploration<O, M> found =
        Explorer.of(
                Rewriter.in(category, semantics),
                all.zipWithIndex((rule, index) -> rule.named(index.toString())))
            .withMaxStates(maxStates)
            .withMaxDepth(maxDepth)
            .from(start);
    if (found.ending() == Ending.MEMORY) {
      throw new LimitExceededException(
          "the heap is full after %d states; raise it with -Xmx".formatted(found.states()));
    }
    List<Transition> transitions = new ArrayList<>();
    for (int from = 0; from < found.states(); from++) {
      // The steps of one rule to one state come together.
      Exploration.Transition last = null;
      int matches = 0;
      for (Exploration.Transition step : found.transitionsFrom(from)) {
        String rule = all.get(Integer.parseInt(step.rule())).name();
        if (last != null && step.to() == last.to() && step.rule().equals(last.rule())) {
          transitions.set(transitions.size() - 1, new Transition(from, rule, step.to(), ++matches));
        } else {
          matches = 1;
          transitions.add(new Transition(from, rule, step.to(), matches));
        }
        last = step;
      }
    }
    return new StateSpace<>(
        Vector.tabulate(found.states(), found::state),
        Vector.ofAll(transitions),
        Vector.ofAll(IntStream.range(0, found.states()).filter(found::isOpen).boxed().toList()));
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
