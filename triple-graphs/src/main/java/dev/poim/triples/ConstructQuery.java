package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Cospan;
import dev.poim.structures.Homomorphism;
import io.vavr.collection.Vector;

/** A basic construct query (L, R): a pattern and a template, with no blank in common. */
public final class ConstructQuery {
  private final Cospan<TripleGraph<Term>, Homomorphism<Term>> cospan;

  private ConstructQuery(Cospan<TripleGraph<Term>, Homomorphism<Term>> cospan) {
    this.cospan = cospan;
  }

  /**
   * The query. A blank of the template that is also in the pattern is unrelated to it, and is
   * renamed.
   *
   * @throws IllegalArgumentException if the template has a variable that the pattern lacks
   */
  public static ConstructQuery of(TripleGraph<Term> pattern, TripleGraph<Term> template) {
    for (Term term : template.elements()) {
      checkArgument(
          !(term instanceof Variable) || pattern.hasElement(term),
          "%s is in the template but not in the pattern",
          term);
    }
    var fixingVariables = TripleGraphs.queries(TermSet.IV);
    TripleGraph<Term> apart =
        fixingVariables.target(fixingVariables.renameApart(template, pattern).forward());
    var union = fixingVariables.coproduct(Vector.of(pattern, apart)).get();
    return new ConstructQuery(
        Cospan.of(TripleGraphs.queries(), union.injection(0), union.injection(1)));
  }

  /** L. */
  public TripleGraph<Term> pattern() {
    return cospan.leftFoot();
  }

  /** R. */
  public TripleGraph<Term> template() {
    return cospan.rightFoot();
  }

  /** The transformation rule L → K ← R, where K = L ∪ R is their coproduct in Q_IV. */
  public Cospan<TripleGraph<Term>, Homomorphism<Term>> cospan() {
    return cospan;
  }

  /** Is it the same query, up to isomorphism in Q_IV? */
  public boolean isIsomorphicTo(ConstructQuery other) {
    var category = TripleGraphs.queries(TermSet.IV);
    return category.isomorphism(pattern(), other.pattern()).isRight()
        && category.isomorphism(template(), other.template()).isRight();
  }

  @Override
  public String toString() {
    return "CONSTRUCT " + template() + " WHERE " + pattern();
  }
}
