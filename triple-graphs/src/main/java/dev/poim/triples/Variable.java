package dev.poim.triples;

/** A variable of a query graph. */
public final class Variable extends LocalName implements Term {
  private Variable(String name) {
    super(name);
  }

  Variable(int number) {
    super(number);
  }

  /**
   * The variable {@code ?name}.
   *
   * @throws IllegalArgumentException if the name is empty or starts with {@code #}
   */
  public static Variable named(String name) {
    return new Variable(name);
  }

  /** The name. A variable that was renamed apart has {@code #} and its number. */
  public String name() {
    return text();
  }

  @Override
  public String toString() {
    return "?" + name();
  }
}
