package dev.poim.systems.internal.meaning;

import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.ValueType;
import io.vavr.collection.Vector;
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
    return Vector.of(ValueType.values())
        .find(type -> constant.isConstant() && type.test(constant))
        .map(type -> valueOf(type.name()))
        .getOrElse(ANY);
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
