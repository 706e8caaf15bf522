package dev.poim.triples;

import dev.poim.structures.Attributes;
import dev.poim.structures.Fact;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * A graph on A: a finite set of triples. Its {@link #elements()} are the paper's attributes |T|, so
 * none is isolated. It is immutable.
 */
public final class TripleGraph<A> extends Structure<A> {
  static final String TRIPLE = "triple";
  static final String ATTRIBUTE = "Attribute";
  static final Signature SIGNATURE =
      Signature.builder("triple graphs")
          .values(ATTRIBUTE)
          .relation(TRIPLE, ATTRIBUTE, ATTRIBUTE, ATTRIBUTE)
          .build();

  TripleGraph(Structure<A> structure) {
    super(structure);
  }

  /** A graph of terms. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static TripleGraph<Term> of(Triple<Term>... triples) {
    return of(Arrays.asList(triples));
  }

  /** A graph of terms. */
  public static TripleGraph<Term> of(Iterable<Triple<Term>> triples) {
    return of(Term.attributes(), triples);
  }

  /** A graph on any attribute type. It costs a sort. */
  public static <A> TripleGraph<A> of(Attributes<A> attributes, Iterable<Triple<A>> triples) {
    return build(builder(SIGNATURE, attributes), triples);
  }

  private static <A> TripleGraph<A> build(Builder<A> builder, Iterable<Triple<A>> triples) {
    triples.forEach(
        triple -> builder.add(TRIPLE, triple.subject(), triple.predicate(), triple.object()));
    return new TripleGraph<>(builder.build());
  }

  /** The triples, as a view. Those of one subject come together, and within them one predicate. */
  public List<Triple<A>> triples() {
    return rows(TRIPLE, List.of(), TripleGraph::tripleOf);
  }

  /** The triples of one subject, as a view. It costs a binary search. */
  public List<Triple<A>> about(A subject) {
    return rows(TRIPLE, List.of(subject), TripleGraph::tripleOf);
  }

  /** Is the triple here? It costs a binary search. */
  public boolean contains(Triple<A> triple) {
    return contains(new Fact<>(TRIPLE, triple.attributes()));
  }

  /** The triples of both, with no renaming. It costs the size of {@code other}. */
  public TripleGraph<A> union(TripleGraph<A> other) {
    return build(toBuilder(), other.triples());
  }

  /** The subgraph of the triples that pass a test. */
  public TripleGraph<A> filter(Predicate<? super Triple<A>> test) {
    return new TripleGraph<>(retain(TRIPLE, column -> test.test(tripleOf(column))));
  }

  private static <A> Triple<A> tripleOf(IntFunction<A> column) {
    return new Triple<>(column.apply(0), column.apply(1), column.apply(2));
  }

  /** The first 50 triples. */
  @Override
  public String toString() {
    return abbreviate(triples(), size());
  }
}
