package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A term with local scope. It has a name of the user's, or a number from a construction. */
abstract sealed class LocalName permits Blank, Variable {
  private final @Nullable String name;
  final int number;

  LocalName(String name) {
    checkArgument(
        !name.isEmpty() && name.charAt(0) != '#',
        "'%s' is empty or starts with #, which marks a new term",
        name);
    this.name = name;
    this.number = -1;
  }

  LocalName(int number) {
    this.name = null;
    this.number = number;
  }

  final String text() {
    return name == null ? "#" + number : name;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof LocalName that
        && (this instanceof Blank) == (that instanceof Blank)
        && number == that.number
        && Objects.equals(name, that.name);
  }

  @Override
  public final int hashCode() {
    return 2 * (name == null ? number : name.hashCode()) + (this instanceof Blank ? 0 : 1);
  }
}
