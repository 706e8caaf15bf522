package dev.poim.structures;

import io.vavr.control.Option;

/**
 * A type of attributes, with an endless supply of new ones. A construction makes a new attribute as
 * a bare number, and turns it into an {@code A} only when somebody looks at it.
 *
 * <p>Attributes are immutable values with {@code equals}. Structures can be combined when their
 * {@code Attributes} are equal.
 */
public interface Attributes<A> {
  /** The supply's attribute of a kind with a number; different ones for different arguments. */
  A numbered(int kind, int number);

  /**
   * The number that {@link #numbered} makes this attribute from, or -1 if it makes it from none.
   */
  int numberOf(A attribute);

  /** From 0 to 3. A renamed attribute keeps its kind, so a variable stays a variable. */
  default int kindOf(A attribute) {
    return 0;
  }

  /** A way to keep these attributes as bytes, if there is one. */
  default Option<Packing<A>> packing() {
    return Option.none();
  }

  /** Strings. The new ones are {@code "#0"}, {@code "#1"} and so on. */
  static Attributes<String> strings() {
    return StringAttributes.INSTANCE;
  }
}
