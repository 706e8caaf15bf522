package dev.poim.systems;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.internal.text.Suggestions;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the variables of a rule lie in a graph. A getter refuses a name that the rule does not
 * match, and a value of another type, with an {@link IllegalArgumentException}.
 */
public final class Match {
  private final Map<String, Element> names;
  private final Homomorphism<Element> morphism;

  Match(Map<String, Element> names, Homomorphism<Element> morphism) {
    this.names = names;
    this.morphism = morphism;
  }

  /** The generic morphism, from the rule's pattern to the graph. */
  public Homomorphism<Element> morphism() {
    return morphism;
  }

  /** The element or the value of a variable. */
  public Element get(String variable) {
    Element element = names.get(variable);
    checkArgument(
        element != null,
        "the pattern has no variable %s%s",
        variable,
        Suggestions.among(variable, names.keySet()));
    return morphism.apply(element);
  }

  /** An integer. */
  public long getLong(String variable) {
    return get(variable).as(Long.class);
  }

  /** A float, or an integer as one. */
  public double getDouble(String variable) {
    return get(variable).as(Number.class).doubleValue();
  }

  /** A boolean. */
  public boolean getBoolean(String variable) {
    return get(variable).as(Boolean.class);
  }

  /** A string, or the name of an element or a symbol. */
  public String getString(String variable) {
    Element element = get(variable);
    return element instanceof Local local
        ? local.name().getOrElse(local::toString)
        : element instanceof Symbol symbol ? symbol.name() : element.as(String.class);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Match that && morphism.equals(that.morphism);
  }

  @Override
  public int hashCode() {
    return morphism.hashCode();
  }

  /** As in {@code {x=a, n=1}}. */
  @Override
  public String toString() {
    return Maps.asMap(names.keySet(), this::get).toString();
  }
}
