package dev.poim.properties;

import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.control.Option;

/**
 * The ids that files give to nodes and edges. An id is the name of a {@link Local}, so isomorphism
 * ignores it and rewriting keeps it. Files may use one id twice, as for a node and an edge; then a
 * name also has a qualifier, after the unit separator U+001F.
 */
public final class ElementIds {
  private static final char SEPARATOR = '\u001F';

  private ElementIds() {}

  /** The id of a node or an edge; none if a query or a rule made it. */
  public static Option<String> of(Element element) {
    return (element instanceof Local local ? local.name() : Option.<String>none())
        .map(
            name ->
                name.indexOf(SEPARATOR) < 0
                    ? name
                    : name.substring(0, name.lastIndexOf(SEPARATOR)));
  }

  /** The first element to have an id. */
  public static Local element(String id) {
    return id.indexOf(SEPARATOR) < 0 ? Local.named(id) : element(id, "");
  }

  /** Another element with an id. Each qualifier gives a different one. */
  public static Local element(String id, String qualifier) {
    return Local.named(id + SEPARATOR + qualifier.replace(SEPARATOR, ' '));
  }
}
