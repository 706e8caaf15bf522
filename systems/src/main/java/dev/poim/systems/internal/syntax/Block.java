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

  Block and(Guard guard) {
    return new Block(place, atoms, guards.append(guard));
  }
}
