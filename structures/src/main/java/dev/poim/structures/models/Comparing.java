package dev.poim.structures.models;

import dev.poim.structures.internal.text.Comparisons;
import dev.poim.structures.internal.text.Scanner;
import io.vavr.control.Option;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A comparison of the plain syntax, which can be sent to a cluster. */
final class Comparing implements Predicate<List<Element>>, Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable String left;
  private final String operator;
  private final @Nullable String right;
  private transient @Nullable List<Option<Element>> constants;

  /** A side is the text of a constant, or null for the next of the tested elements. */
  Comparing(@Nullable String left, String operator, @Nullable String right) {
    this.left = left;
    this.operator = operator;
    this.right = right;
  }

  @Override
  public boolean test(List<Element> images) {
    if (constants == null) {
      constants = List.of(parse(left), parse(right));
    }
    Element one = constants.get(0).getOrElse(() -> images.get(0));
    Element other = constants.get(1).getOrElse(() -> images.get(images.size() - 1));
    return Comparisons.holds(one, operator, other);
  }

  private static Option<Element> parse(@Nullable String constant) {
    return Option.of(constant).map(text -> new Scanner("constant", text).element());
  }
}
