package dev.poim.structures.models;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.poim.structures.Attributes;
import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element whose name means nothing outside its structure: a node, an edge, or a variable of a
 * pattern.
 */
public final class Local implements Element {
  private final @Nullable String name;
  private final int number;

  private Local(@Nullable String name, int number) {
    this.name = name;
    this.number = number;
  }

  /** The element of this name, which may be any text. */
  public static Local named(String name) {
    return new Local(requireNonNull(name), -1);
  }

  /** An element that has only a number, from zero up, as those that constructions make. */
  public static Local numbered(int number) {
    checkArgument(number >= 0, "a number cannot be negative");
    return new Local(null, number);
  }

  /** Its name, unless it is numbered. */
  public Option<String> name() {
    return Option.of(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Local that && number == that.number && Objects.equals(name, that.name);
  }

  @Override
  public int hashCode() {
    return name == null ? number : name.hashCode();
  }

  /** Its name, or {@code #} and its number. */
  @Override
  public String toString() {
    return name == null ? "#" + number : Names.quote(name);
  }

  enum Supply implements Attributes<Element> {
    INSTANCE;

    @Override
    public Element numbered(int kind, int number) {
      return Local.numbered(number);
    }

    @Override
    public int numberOf(Element element) {
      return element instanceof Local local ? local.number : -1;
    }
  }
}
