package dev.poim.sparql.internal.rules;

import dev.poim.sparql.internal.expressions.Arguments;
import dev.poim.sparql.internal.expressions.TermValues;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import java.util.List;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** The images of a match, for an expression that reads nothing else. */
final class TermArguments implements Arguments {
  private final int[] places;
  private final List<Term> terms;

  /** Each input has a place among the terms, or -1 if it is unbound. */
  TermArguments(int[] places, List<Term> terms) {
    this.places = places;
    this.terms = terms;
  }

  @Override
  public @Nullable NodeValue value(int index) {
    return isBound(index) ? TermValues.toValue(terms.get(places[index])) : null;
  }

  @Override
  public boolean isBound(int index) {
    return places[index] >= 0;
  }

  @Override
  public boolean isLiteral(int index) {
    return terms.get(places[index]) instanceof Literal;
  }

  @Override
  public boolean areSameTerm(int first, int second) {
    return terms.get(places[first]).equals(terms.get(places[second]));
  }

  @Override
  public boolean exists(int index) {
    throw new IllegalStateException("EXISTS is a condition of its own");
  }

  @Override
  public NodeValue blank(int identity, @Nullable String label) {
    throw new IllegalStateException("a condition makes no blank");
  }

  @Override
  public FunctionEnv environment() {
    return new FunctionEnvBase(Context.emptyContext());
  }
}
