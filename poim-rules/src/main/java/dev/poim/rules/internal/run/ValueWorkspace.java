package dev.poim.rules.internal.run;

import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;

/** The workspace of a category that has none: it holds one immutable object after another. */
final class ValueWorkspace<O, M> implements Workspace<O, M> {
  private final Deque<O> saved = new ArrayDeque<>();
  private O current;

  ValueWorkspace(O start) {
    this.current = start;
  }

  @Override
  public O current() {
    return current;
  }

  @Override
  public void replace(O next) {
    current = next;
  }

  @Override
  public Option<Steps<O, M>> compile(Recipe<O, M> rule) {
    return Option.none();
  }

  @Override
  public void begin() {
    saved.push(current);
  }

  @Override
  public void commit() {
    saved.pop();
  }

  @Override
  public void rollback() {
    current = saved.pop();
  }
}
