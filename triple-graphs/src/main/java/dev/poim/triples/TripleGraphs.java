package dev.poim.triples;

import dev.poim.structures.Attributes;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import java.util.function.Predicate;

/** The categories G_C(A), D_C and Q_C. Making one costs next to nothing. */
public final class TripleGraphs {
  private TripleGraphs() {}

  /** G_C(A): the graphs on any attribute type, with the morphisms that fix C. */
  public static <A> StructureCategory<A, TripleGraph<A>> over(
      Attributes<A> attributes, Predicate<? super A> fixed) {
    return StructureCategory.of(TripleGraph.SIGNATURE, attributes, fixed)
        .viewedAs(TripleGraph::new);
  }

  /** Q_I: the query graphs, where matches and the POIM step live. */
  public static StructureCategory<Term, TripleGraph<Term>> queries() {
    return queries(TermSet.I);
  }

  /** Q_C, for a {@link TermSet} or any other C. */
  public static StructureCategory<Term, TripleGraph<Term>> queries(Predicate<? super Term> fixed) {
    return over(Term.attributes(), fixed);
  }

  /** D_I: the data graphs, whose isomorphisms are RDF's. {@code alsoFixing(G)} gives D_IB(G). */
  public static StructureCategory<Term, TripleGraph<Term>> data() {
    return data(TermSet.I);
  }

  /** D_C: the graphs with no variable, for any C. */
  public static StructureCategory<Term, TripleGraph<Term>> data(Predicate<? super Term> fixed) {
    return queries(fixed).restrictedTo(TermSet.IB);
  }

  /**
   * Braatz and Brandt's category, where terms are nodes: they may be isolated, and be deleted or
   * cloned with their triples. {@code graph.under(signature)} takes a graph there and back.
   */
  public static StructureCategory<Term, Structure<Term>> withNodes() {
    String term = TripleGraph.ATTRIBUTE;
    return StructureCategory.of(
        Signature.builder("triple graphs with nodes")
            .sort(term)
            .relation(TripleGraph.TRIPLE, term, term, term)
            .build(),
        Term.attributes(),
        TermSet.I);
  }
}
