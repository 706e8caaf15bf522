package dev.poim.cypher.internal.values;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an expression gives unless it gives null, as far as that is known before it runs. */
public enum Type {
  BOOLEAN,
  INTEGER,
  FLOAT,
  STRING,
  DATE,
  LIST,
  MAP,
  NODE,
  RELATIONSHIP,
  PATH,
  ANY;

  public static Type of(Object value) {
    if (value instanceof Entity entity) {
      return entity.isNode() ? NODE : RELATIONSHIP;
    }
    if (value instanceof Number) {
      return value instanceof Long ? INTEGER : FLOAT;
    }
    if (value instanceof List || value instanceof Map) {
      return value instanceof List ? LIST : MAP;
    }
    if (value instanceof String || value instanceof Boolean) {
      return value instanceof String ? STRING : BOOLEAN;
    }
    return value instanceof LocalDate ? DATE : value instanceof Entity.Trail ? PATH : ANY;
  }

  /** As in "an integer". */
  public String inWords() {
    return (this == INTEGER ? "an " : "a ") + name().toLowerCase(Locale.ROOT);
  }
}
