package dev.poim.laws;

import dev.poim.category.Choices;
import io.vavr.control.Option;
import java.util.function.Function;

/** One law of one category, ready to run. */
public final class Law {
  private final String name;
  private final CounterexampleSearch search;
  private final Function<Choices, Option<AssertionError>> attempt;

  Law(String name, CounterexampleSearch search, Function<Choices, Option<AssertionError>> attempt) {
    this.name = name;
    this.search = search;
    this.attempt = attempt;
  }

  /** What the law says, such as "pushout: the square commutes". */
  public String name() {
    return name;
  }

  /**
   * Looks for a counterexample.
   *
   * @throws AssertionError with the smallest one found
   */
  public void check() {
    for (AssertionError failure : search.smallestFailure(attempt)) {
      throw failure;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
