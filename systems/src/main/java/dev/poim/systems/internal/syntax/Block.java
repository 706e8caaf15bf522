package dev.poim.systems.internal.syntax;

import dev.poim.category.MatchMode;
import dev.poim.structures.internal.text.Place;
import io.vavr.collection.Seq;

/** Facts to be matched, with their conditions. */
public record Block(Place place, Seq<Atom> atoms, Seq<Guard> guards) {
  /** One condition. */
  public sealed interface Guard {}

  public record Where(Term test) implements Guard {}

  /** {@code provided} or {@code unless}, with the blocks that {@code or} joins. */
  public record Exists(boolean isWanted, Seq<Block> options) implements Guard {}

  public record Mode(MatchMode mode) implements Guard {}

  @Override
  public String toString() {
    return atoms.map(Atom::toString).appendAll(guards.map(Block::spell)).mkString("{ ", " ", " }");
  }

  private static String spell(Guard guard) {
    if (guard instanceof Exists exists) {
      return exists.options.mkString(exists.isWanted ? "provided " : "unless ", " or ", "");
    }
    return guard instanceof Where where
        ? "where " + where.test
        : ((Mode) guard).mode == MatchMode.INJECTIVE ? "injective" : "edgeInjective";
  }

  Block and(Guard guard) {
    return new Block(place, atoms, guards.append(guard));
  }
}
