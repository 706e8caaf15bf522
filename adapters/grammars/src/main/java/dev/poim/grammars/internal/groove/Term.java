package dev.poim.grammars.internal.groove;

import io.vavr.collection.Vector;

/** An expression in the language of systems. */
record Term(String text, Shape shape) {
  enum Shape {
    /** A variable or a constant, which may stand in a pattern. */
    PLAIN,
    CALL,
    /** It needs brackets as an operand. */
    INFIX
  }

  static Term plain(String text) {
    return new Term(text, Shape.PLAIN);
  }

  static Term call(String function, Term... arguments) {
    return new Term(
        Vector.of(arguments).map(Term::text).mkString(function + "(", ", ", ")"), Shape.CALL);
  }

  Term with(String operator, Term other) {
    return new Term(operand() + " " + operator + " " + other.operand(), Shape.INFIX);
  }

  Term negated() {
    return new Term("not " + operand(), Shape.INFIX);
  }

  String operand() {
    return shape == Shape.INFIX ? "(" + text + ")" : text;
  }

  /** The test that it has the same value as another. */
  Term equalTo(Term other) {
    return switch (other.text) {
      case "true" -> this;
      case "false" -> negated();
      default -> with("=", other);
    };
  }
}
