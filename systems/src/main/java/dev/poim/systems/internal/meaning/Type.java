package dev.poim.systems.internal.meaning;

import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.time.LocalDate;
import java.util.Locale;

/** What is known of an expression's value before a rule runs. */
enum Type {
  INT,
  FLOAT,
  STRING,
  BOOLEAN,
  DATE,
  /** An element of a sort. */
  ELEMENT,
  /** Some value. */
  ANY;

  static Type of(Element constant) {
    Object content = constant instanceof Value value ? value.get() : constant;
    if (content instanceof Number) {
      return content instanceof Long ? INT : FLOAT;
    }
    if (content instanceof String) {
      return STRING;
    }
    return content instanceof Boolean ? BOOLEAN : content instanceof LocalDate ? DATE : ANY;
  }

  static Type ofColumn(Vocabulary vocabulary, String sort) {
    return !vocabulary.isValue(sort)
        ? ELEMENT
        : Signatures.typeOf(sort)
            .filter(type -> !vocabulary.signature.admits(sort, new Symbol(sort)))
            .map(type -> valueOf(type.name()))
            .getOrElse(ANY);
  }

  boolean isNumber() {
    return this == INT || this == FLOAT;
  }

  /** With its article. */
  @Override
  public String toString() {
    return switch (this) {
      case INT -> "an int";
      case ELEMENT -> "an element of a sort";
      case ANY -> "a value";
      default -> "a " + name().toLowerCase(Locale.ROOT);
    };
  }
}
