package dev.poim.triples;

import java.util.function.Predicate;

/** The sets of terms that the paper names, for use as the fixed set C. */
public enum TermSet implements Predicate<Term> {
  /** Resource identifiers. */
  I,

  /** Resource identifiers and blanks. */
  IB,

  /** Resource identifiers and variables. */
  IV,

  /** All terms. */
  IBV;

  @Override
  public boolean test(Term term) {
    return term instanceof Blank
        ? this == IB || this == IBV
        : !(term instanceof Variable) || this == IV || this == IBV;
  }
}
