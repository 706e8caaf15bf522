package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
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
    /** The infix operators, the loosest first. */
    private static final Seq<String> LEVELS =
        Vector.of("->", "or", "and", "[<>]=?|!?=|<>", "[+-]", "[*/%]");

    @Override
    public Place place() {
      return function.place();
    }

    @Override
    public String toString() {
      int own = tightness(this);
      return own == LEVELS.size()
          ? function + arguments.mkString("(", ", ", ")")
          : "%s %s %s".formatted(operand(0, own), function, operand(1, own + 1));
    }

    private String operand(int index, int needed) {
      Term term = arguments.get(index);
      return tightness(term) < needed ? "(" + term + ")" : term.toString();
    }

    private static int tightness(Term term) {
      return term instanceof Call call && call.arguments.size() == 2
          ? LEVELS
              .indexWhereOption(level -> call.function.text().matches(level))
              .getOrElse(LEVELS.size())
          : LEVELS.size();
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
      return function + term.map(inner -> "(" + inner + ")").getOrElse("") + " " + block;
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
