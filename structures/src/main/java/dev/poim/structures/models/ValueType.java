package dev.poim.structures.models;

import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * What a typed column of a declared model takes: the values of one type, and the variables of
 * patterns.
 */
public enum ValueType implements Predicate<Object> {
  /** 64-bit integers. */
  INT(Long.class),
  /** 64-bit floats. */
  FLOAT(Double.class),
  /** Strings. */
  STRING(String.class),
  /** True and false. */
  BOOLEAN(Boolean.class),
  /** Dates with no time. */
  DATE(LocalDate.class);

  private final Class<?> content;

  ValueType(Class<?> content) {
    this.content = content;
  }

  /** Fits {@code Signature.Builder.typedValues}. */
  @Override
  public boolean test(Object attribute) {
    return attribute instanceof Local
        || (attribute instanceof Value value && content.isInstance(value.get()));
  }

  /** As in {@code int}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
