package dev.poim.rules.exploration;

import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * What a search has seen. States are numbered breadth first from the start, which is 0. It keeps
 * them packed, and is immutable.
 */
public interface Exploration<O, M> {
  /**
   * One step.
   *
   * @param from the state before
   * @param rule the name of its rule; {@code (end)} where a strategy ends that might also go on
   * @param to the state after
   */
  record Transition(int from, String rule, int to) {}

  /** The number of states. */
  int states();

  /** The number of transitions between them: one for each occurrence at which a rule applies. */
  long transitions();

  /** The number of states that are known to have no step. */
  int deadlocks();

  /** Why the search ended. */
  Ending ending();

  /** About how much memory the states and the transitions take. */
  long bytes();

  /**
   * The object of a state, in canonical form. Under a strategy, several states may have the same.
   */
  O state(int state);

  /** The known transitions from a state. */
  Seq<Transition> transitionsFrom(int state);

  /** Is the state known to have no step? */
  boolean isDeadlock(int state);

  /** May the state have a step that the search left out? */
  boolean isOpen(int state);

  /** The names of the checks, in their order. */
  Seq<String> checks();

  /**
   * What is known of a check.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  Truth truth(String check);

  /**
   * A shortest derivation that shows why a check fails, or that its goal can be reached. There is
   * none where no single path shows it, as for an invariant that holds.
   *
   * @throws IllegalArgumentException if there is no check of this name
   */
  Option<Trace<O, M>> trace(String check);

  /** A shortest derivation of a state. */
  Trace<O, M> traceTo(int state);
}
