package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** An expression, or a formula of a check. */
public sealed interface Term {
  Place place();

  record Variable(Name name) implements Term {
    @Override
    public Place place() {
      return name.place();
    }

    @Override
    public String toString() {
      return Local.named(name.text()).toString();
    }
  }

  record Literal(Element value, Place place) implements Term {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /**
   * A function or an operator. The Boolean ones are called {@code and}, {@code or} and {@code not}.
   */
  record Call(Name function, Seq<Term> arguments) implements Term {
    @Override
    public Place place() {
      return function.place();
    }

    @Override
    public String toString() {
      boolean isInfix = arguments.size() == 2 && !Character.isLetter(function.text().charAt(0));
      return isInfix
          ? arguments
              .map(part -> part instanceof Call ? "(" + part + ")" : part)
              .mkString(" " + function + " ")
          : function + arguments.mkString("(", ", ", ")");
    }
  }

  /** {@code count { … }}, or with a term {@code sum(x) { … }}. */
  record Aggregate(Name function, Option<Term> term, Block block) implements Term {
    @Override
    public Place place() {
      return function.place();
    }

    @Override
    public String toString() {
      return function
          + term.map(inner -> "(" + inner + ")").getOrElse("")
          + block.atoms().mkString(" { ", " ", " }");
    }
  }

  /** {@code e+(x, y)} in a condition. */
  record Path(Atom atom) implements Term {
    @Override
    public Place place() {
      return atom.relation().place();
    }

    @Override
    public String toString() {
      return atom.toString();
    }
  }

  /** {@code @table(c)} in a mapping. */
  record Skolem(Name function, Seq<Term> arguments) implements Term {
    @Override
    public Place place() {
      return function.place();
    }

    @Override
    public String toString() {
      return "@" + function + arguments.mkString("(", ", ", ")");
    }
  }
}
