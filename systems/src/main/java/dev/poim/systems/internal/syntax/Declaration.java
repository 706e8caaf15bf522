package dev.poim.systems.internal.syntax;

import dev.poim.rules.rewriting.Semantics;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** What stands at the top of a file. */
public sealed interface Declaration {
  Name name();

  record Import(Name name) implements Declaration {}

  /** Whether the elements of the start graph may change places in a state. */
  record Isomorphism(Name name, boolean isOn) implements Declaration {}

  /** With no lines, it is a model of the class path. */
  record Model(Name name, Option<Seq<ModelLine>> lines) implements Declaration {}

  record Graph(Name name, Option<Name> model, FactList facts) implements Declaration {}

  /** The graph that the system starts from, if that is not the one called {@code start}. */
  record Start(Name name, Name graph) implements Declaration {}

  /** A rule, or a pattern. */
  record Rule(
      Name name,
      boolean isPattern,
      Option<Name> model,
      long priority,
      Option<Term> rate,
      Option<Semantics> semantics,
      Body body)
      implements Declaration {}

  /** A step of a path, between its two ends, by any of some patterns. */
  record Path(Name name, Name from, Name to, Seq<Block> options) implements Declaration {}

  record Program(Name name, Command body) implements Declaration {}

  /**
   * Its formula calls {@code not}, {@code and}, {@code or}, {@code ->}, {@code AG} and the like,
   * {@code AU} and {@code EU}.
   */
  record Check(Name name, Term formula) implements Declaration {}

  /** Says that the pattern of its name must have no match. */
  record Constraint(Name name, Rule pattern) implements Declaration {}

  /** A map between the signatures of two models. */
  record Functor(Name name, Name from, Name to, Seq<Line> lines) implements Declaration {
    /** The path may be empty. */
    public record Line(Name from, Seq<Name> path) {}
  }

  record Mapping(Name name, Name from, Name to, Seq<Rule> rules) implements Declaration {}
}
