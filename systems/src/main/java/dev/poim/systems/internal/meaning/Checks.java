package dev.poim.systems.internal.meaning;

import dev.poim.rules.exploration.Formula;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;

/** Makes a formula of the text of a check. */
public final class Checks {
  private Checks() {}

  /** A pattern that is called {@code deadlock} hides the built-in one. */
  public static <O, M> Formula<O, M> formula(Term term, Map<String, Formula<O, M>> patterns) {
    if (term instanceof Term.Literal literal) {
      return Formula.constant(literal.value().as(Boolean.class));
    }
    if (term instanceof Term.Variable atom) {
      Name name = atom.name();
      if (!patterns.containsKey(name.text()) && !name.text().equals("deadlock")) {
        throw name.unknown("pattern", Vector.ofAll(patterns.keySet()).append("deadlock"));
      }
      return patterns.getOrDefault(name.text(), Formula.deadlock());
    }
    Term.Call call = (Term.Call) term;
    Seq<Formula<O, M>> parts = call.arguments().map(part -> formula(part, patterns));
    Formula<O, M> first = parts.head();
    return switch (call.function().text()) {
      case "not" -> first.negate();
      case "and" -> parts.reduce(Formula::and);
      case "or" -> parts.reduce(Formula::or);
      case "->" -> first.implies(parts.last());
      case "AG" -> first.allGlobally();
      case "AF" -> first.allFinally();
      case "AX" -> first.allNext();
      case "EG" -> first.existsGlobally();
      case "EF" -> first.existsFinally();
      case "EX" -> first.existsNext();
      case "AU" -> first.allUntil(parts.last());
      default -> first.existsUntil(parts.last());
    };
  }
}
