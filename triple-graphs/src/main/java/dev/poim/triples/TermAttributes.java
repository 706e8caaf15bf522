package dev.poim.triples;

import dev.poim.structures.Attributes;
import dev.poim.structures.Packing;
import io.vavr.control.Option;

/** The supplies of new blanks and new variables. */
enum TermAttributes implements Attributes<Term> {
  INSTANCE;

  private static final int BLANK = 0;
  private static final int VARIABLE = 1;

  @Override
  public Term numbered(int kind, int number) {
    return kind == VARIABLE ? new Variable(number) : new Blank(number);
  }

  @Override
  public int numberOf(Term term) {
    return term instanceof LocalName local ? local.number : -1;
  }

  @Override
  public int kindOf(Term term) {
    return term instanceof Variable ? VARIABLE : BLANK;
  }

  @Override
  public Option<Packing<Term>> packing() {
    return Option.some(TermPacking.INSTANCE);
  }
}
