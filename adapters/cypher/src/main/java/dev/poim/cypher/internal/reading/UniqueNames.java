package dev.poim.cypher.internal.reading;

import dev.poim.properties.ElementIds;
import dev.poim.structures.models.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Gives a different element each time that an id is used. */
public final class UniqueNames {
  private final Map<String, Integer> uses = new HashMap<>();
  private final Predicate<Element> isTaken;

  public UniqueNames(Predicate<Element> isTaken) {
    this.isTaken = isTaken;
  }

  public Element next(String id) {
    Element element;
    do {
      int use = uses.merge(id, 1, Integer::sum);
      element = use == 1 ? ElementIds.element(id) : ElementIds.element(id, Integer.toString(use));
    } while (isTaken.test(element));
    return element;
  }
}
