package dev.poim.structures.models;

import dev.poim.structures.Attributes;

/** What the facts of a declared model or a property graph are about. */
public sealed interface Element permits Value, Symbol, Local {
  /** Elements as attributes. The new ones are {@link Local}s. */
  static Attributes<Element> attributes() {
    return Local.Supply.INSTANCE;
  }

  /** Is it a value or a symbol, which morphisms leave as they are? */
  default boolean isConstant() {
    return !(this instanceof Local);
  }

  /**
   * The content of a value, as in {@code element.as(Long.class)}.
   *
   * @throws IllegalArgumentException if this is no {@link Value} of that type
   */
  default <T> T as(Class<T> type) {
    if (this instanceof Value value && type.isInstance(value.get())) {
      return type.cast(value.get());
    }
    throw new IllegalArgumentException(this + " is no " + type.getSimpleName());
  }
}
