package dev.poim.systems;

import dev.poim.rules.exploration.Formula;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.systems.internal.meaning.Checks;
import dev.poim.systems.internal.syntax.FormulaParser;
import java.util.Map;

/** Reads CTL, as the checks of a system spell it, for any category. */
public final class Formulas {
  private Formulas() {}

  /**
   * A formula such as {@code AG (hungry -> AF eating)}.
   *
   * @param patterns what its names stand for
   * @throws InputException if it is ill-formed, or has another name
   */
  public static <O, M> Formula<O, M> parse(Source text, Map<String, Formula<O, M>> patterns) {
    return Checks.formula(FormulaParser.parse(text), patterns);
  }
}
