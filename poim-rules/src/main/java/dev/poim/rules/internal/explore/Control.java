package dev.poim.rules.internal.explore;

import dev.poim.rules.internal.run.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a strategy: a stack of statements. A <em>guard</em> in the stack closes a
 * statement whose failure is caught. {@link Controls} makes each stack once.
 */
final class Control<O, M> {
  final int id;

  /** None for a guard, and for the end. */
  final @Nullable Statement<O, M> statement;

  /** For a loop, the rounds that are left. */
  final long rounds;

  /** The end follows itself. */
  final Control<O, M> next;

  /** Would a failure here be caught? */
  final boolean isGuarded;

  /** May a failure still undo the steps that led here? */
  final boolean isTentative;

  /** The end. */
  Control() {
    this.id = 0;
    this.statement = null;
    this.rounds = 0;
    this.next = this;
    this.isGuarded = false;
    this.isTentative = false;
  }

  Control(int id, @Nullable Statement<O, M> statement, long rounds, Control<O, M> next) {
    this.id = id;
    this.statement = statement;
    this.rounds = rounds;
    this.next = next;
    this.isGuarded = statement == null || next.isGuarded;
    this.isTentative =
        next.isTentative || (next.isGuarded && statement != null && statement.canFail());
  }

  /** The same without the guards on top, whose statements have succeeded. */
  Control<O, M> committed() {
    Control<O, M> control = this;
    while (control.statement == null && control.id != 0) {
      control = control.next;
    }
    return control;
  }
}
