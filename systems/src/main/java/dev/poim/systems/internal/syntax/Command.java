package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import io.vavr.collection.Seq;

/** A statement of a program. */
public sealed interface Command {
  /** A rule, or another program. */
  record Invoke(Name name) implements Command {}

  record Sequence(Seq<Command> parts) implements Command {}

  record Choice(Seq<Command> options) implements Command {}

  record Try(Command body, Command otherwise) implements Command {}

  record If(Name pattern, boolean isWanted, Command body, Command otherwise) implements Command {}

  record While(Name pattern, boolean isWanted, Command body) implements Command {}

  record Repeat(Place place, Command body) implements Command {}

  record Times(long count, Command body) implements Command {}

  record All(Name rule) implements Command {}

  record Saturate(Place place, Seq<Name> rules) implements Command {}
}
