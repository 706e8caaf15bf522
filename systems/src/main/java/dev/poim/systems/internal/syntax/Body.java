package dev.poim.systems.internal.syntax;

import dev.poim.category.InnerRule;
import io.vavr.collection.Seq;

/**
 * What stands between the braces of a rule.
 *
 * @param merges each lists the names that are glued together
 * @param clones each is an original and its copy
 */
public record Body(
    Block match,
    Seq<Atom> deleted,
    Seq<Atom> created,
    Seq<Seq<Name>> merges,
    Seq<Seq<Name>> clones,
    Seq<Inner> inner) {
  /** {@code each} or {@code one}. */
  public record Inner(InnerRule.Quantifier quantifier, Body body) {}

  public boolean hasEffect() {
    return !(deleted.isEmpty()
        && created.isEmpty()
        && merges.isEmpty()
        && clones.isEmpty()
        && inner.isEmpty());
  }

  public Seq<Name> allClones() {
    return clones.map(Seq::head).appendAll(inner.flatMap(part -> part.body.allClones()));
  }

  /** The relations that its facts name, but for those in conditions. */
  public Seq<Name> relations() {
    return match
        .atoms()
        .appendAll(created)
        .map(Atom::relation)
        .appendAll(inner.flatMap(part -> part.body.relations()));
  }
}
