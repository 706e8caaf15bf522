package dev.poim.triples;

/** A blank: something that exists but has no global name. */
public final class Blank extends LocalName implements Term {
  private Blank(String label) {
    super(label);
  }

  Blank(int number) {
    super(number);
  }

  /**
   * The blank {@code _:label}.
   *
   * @throws IllegalArgumentException if the label is empty or starts with {@code #}
   */
  public static Blank labelled(String label) {
    return new Blank(label);
  }

  /** The label. A new blank has {@code #} and its number, which no file can use. */
  public String label() {
    return text();
  }

  @Override
  public String toString() {
    return "_:" + label();
  }
}
