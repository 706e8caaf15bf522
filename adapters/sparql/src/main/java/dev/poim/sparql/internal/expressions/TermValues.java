package dev.poim.sparql.internal.expressions;

import com.google.common.primitives.Longs;
import dev.poim.category.LimitExceededException;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.io.Text;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * Terms as the values that Jena's functions take, and back. Plain strings and integers go without a
 * node in between.
 */
public final class TermValues {
  private static final String INTEGER = "http://www.w3.org/2001/XMLSchema#integer";

  private TermValues() {}

  public static NodeValue toValue(Term term) {
    if (term instanceof Literal literal) {
      if (literal.isString()) {
        return NodeValue.makeString(literal.lexicalForm());
      }
      Long number =
          literal.datatype().equals(INTEGER) ? Longs.tryParse(literal.lexicalForm()) : null;
      if (number != null && number.toString().equals(literal.lexicalForm())) {
        return NodeValue.makeInteger(number);
      }
    }
    return NodeValue.makeNode(Nodes.toNode(term));
  }

  /** The term of a value; null if it is none, as for a string with a tag that is no tag. */
  public static @Nullable Term toTerm(NodeValue value) {
    try {
      Term term =
          value.hasNode()
              ? Nodes.toTerm(value.asNode())
              : value.isString()
                  ? Literal.of(value.getString())
                  : value.isInteger()
                      ? Literal.typed(value.getInteger().toString(), INTEGER)
                      : Nodes.toTerm(value.asNode());
      if (term instanceof Literal literal) {
        checkLength(literal.lexicalForm());
      }
      return term;
    } catch (IllegalArgumentException | JenaException noTerm) {
      return null;
    }
  }

  public static Term integer(long number) {
    return Literal.typed(Long.toString(number), INTEGER);
  }

  static void checkLength(CharSequence text) {
    if (text.length() > Text.LONGEST_TERM) {
      throw new LimitExceededException(
          "a computed term is longer than the limit of " + Text.LONGEST_TERM + " characters");
    }
  }
}
