package dev.poim.systems;

import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.Truth;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import java.util.List;
import java.util.Optional;

/** What a search of a system's state space has seen. It is immutable. */
public final class SystemExploration {
  private final RewritingSystem system;
  private final Exploration<Structure<Element>, Homomorphism<Element>> generic;

  SystemExploration(
      RewritingSystem system, Exploration<Structure<Element>, Homomorphism<Element>> generic) {
    this.system = system;
    this.generic = generic;
  }

  /**
   * One step of a trace.
   *
   * @param rule the name of its rule
   * @param matches where it applies: one place, unless it is parallel or saturates
   * @param result the graph after it
   */
  public record Step(String rule, List<Match> matches, Graph result) {}

  /** The generic result, which also has the transitions, and tells how a trace ends. */
  public Exploration<Structure<Element>, Homomorphism<Element>> generic() {
    return generic;
  }

  /** The number of states. */
  public int states() {
    return generic.states();
  }

  /** The number of transitions. */
  public long transitions() {
    return generic.transitions();
  }

  /** The number of states that are known to have no step. */
  public int deadlocks() {
    return generic.deadlocks();
  }

  /** Why the search ended. */
  public Ending ending() {
    return generic.ending();
  }

  /** The graph of a state, in canonical form. The start is 0. */
  public Graph state(int state) {
    return new Graph(generic.state(state));
  }

  /** The names of the checks. */
  public List<String> checks() {
    return generic.checks().asJava();
  }

  /**
   * What is known of a check.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  public Truth truth(String check) {
    return generic.truth(check);
  }

  /**
   * A shortest derivation from the start that shows why a check fails, or how its goal is reached.
   *
   * @throws IllegalArgumentException if there is no check of this name
   */
  public Optional<List<Step>> trace(String check) {
    return generic
        .trace(check)
        .toJavaOptional()
        .map(
            trace ->
                trace
                    .steps()
                    .map(
                        step ->
                            new Step(
                                step.rule(),
                                step.occurrences()
                                    .map(at -> system.rule(step.rule()).match(at.match()))
                                    .asJava(),
                                new Graph(step.result())))
                    .asJava());
  }

  @Override
  public String toString() {
    return generic.toString();
  }
}
