package dev.poim.category.inplace;

import io.vavr.control.Option;

/** An object that steps change in place. It is not safe for use by two threads. */
public interface Workspace<O, M> {
  /** The object as it is now. Later steps leave this value as it is. */
  O current();

  /** Goes on from another object. It is quick where that was derived from the current one. */
  void replace(O next);

  /** The steps of a rule on whatever this holds; none if the engine cannot take this rule. */
  Option<Steps<O, M>> compile(Recipe<O, M> rule);

  /** How many steps are quicker to take by the definition than the first rule is to compile. */
  default int stepsBeforeCompiling() {
    return 0;
  }

  /** Starts a transaction. They nest. */
  void begin();

  /** Ends the innermost transaction, and keeps its changes. */
  void commit();

  /** Ends the innermost transaction, and undoes its changes. */
  void rollback();
}
