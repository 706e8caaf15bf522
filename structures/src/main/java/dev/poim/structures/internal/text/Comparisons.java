package dev.poim.structures.internal.text;

import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * The comparisons of rule text. Numbers compare by size; values of two other types have no order.
 */
public final class Comparisons {
  /** A longer one comes before its prefix. */
  public static final Seq<String> OPERATORS = Vector.of("!=", "<=", ">=", "=", "<", ">");

  private Comparisons() {}

  public static boolean holds(Element one, String operator, Element other) {
    Option<Integer> order =
        one instanceof Value a && other instanceof Value b ? a.compare(b) : Option.none();
    boolean equal = order.isEmpty() ? one.equals(other) : order.get() == 0;
    return switch (operator) {
      case "=" -> equal;
      case "!=" -> !equal;
      default ->
          order.isDefined() && operator.indexOf(equal ? '=' : order.get() < 0 ? '<' : '>') >= 0;
    };
  }
}
