package dev.poim.grammars.internal.groove;

import java.util.Locale;

/** The label of an edge. Types and flags are loops. */
record Label(Kind kind, String text) {
  enum Kind {
    TYPE,
    FLAG,
    EDGE;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Label parse(String text) {
    return text.startsWith("type:") || text.startsWith("flag:")
        ? new Label(text.startsWith("type:") ? Kind.TYPE : Kind.FLAG, text.substring(5))
        : edge(text);
  }

  static Label edge(String text) {
    return new Label(Kind.EDGE, text);
  }

  static Label type(String text) {
    return new Label(Kind.TYPE, text);
  }
}
