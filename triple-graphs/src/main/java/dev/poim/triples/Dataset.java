package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A default graph and any number of named graphs, which share their blanks. It is immutable.
 *
 * <p>Its relations are {@code triple(s, p, o)} for the default graph, {@code quad(g, s, p, o)} for
 * the named ones, and {@code graph(g)}, which keeps a named graph in being while it is empty.
 */
public final class Dataset extends Structure<Term> {
  /** The relation of the default graph's triples. */
  public static final String TRIPLE = TripleGraph.TRIPLE;

  /** The relation of the named graphs' triples, with the graph's name first. */
  public static final String QUAD = "quad";

  /** The relation of the names that are declared, whether or not they have a triple. */
  public static final String GRAPH = "graph";

  private static final String TERM = TripleGraph.ATTRIBUTE;
  private static final Signature SIGNATURE =
      Signature.builder("datasets")
          .values(TERM)
          .relation(TRIPLE, TERM, TERM, TERM)
          .relation(QUAD, TERM, TERM, TERM, TERM)
          .relation(GRAPH, TERM)
          .build();

  private static final StructureCategory<Term, Dataset> CATEGORY =
      StructureCategory.of(SIGNATURE, Term.attributes(), TermSet.I).viewedAs(Dataset::new);

  private Dataset(Structure<Term> structure) {
    super(structure);
  }

  /** The category of datasets and dataset patterns, fixing resource identifiers. */
  public static StructureCategory<Term, Dataset> category() {
    return CATEGORY;
  }

  /** Starts a dataset; {@link #of} takes what is built. */
  public static Builder<Term> builder() {
    return builder(SIGNATURE, Term.attributes());
  }

  /** A view of a dataset's facts, or a graph as the default graph. It copies nothing. */
  public static Dataset of(Structure<Term> facts) {
    checkArgument(
        facts.signature().equals(SIGNATURE) || facts.signature().equals(TripleGraph.SIGNATURE),
        "%s are no datasets",
        facts.signature().name());
    return new Dataset(facts.under(SIGNATURE));
  }

  /** The default graph. It copies nothing. */
  public TripleGraph<Term> defaultGraph() {
    return new TripleGraph<>(under(TripleGraph.SIGNATURE));
  }

  /** The names of the named graphs. It costs a search for each. */
  public Seq<Term> names() {
    Set<Term> names = new LinkedHashSet<>(leadingArguments(GRAPH));
    names.addAll(leadingArguments(QUAD));
    return Vector.ofAll(names);
  }

  /** The triples of a named graph, as a view; none if there is no such graph. */
  public List<Triple<Term>> triples(Term name) {
    return rows(
        QUAD,
        List.of(name),
        column -> new Triple<>(column.apply(1), column.apply(2), column.apply(3)));
  }

  /**
   * The triples of a named graph or of the default one, with a function applied to each term. It
   * keeps recent results, which makes writing fast; it is for one thread.
   */
  public <T> List<Triple<T>> spelt(Option<Term> graph, Function<Term, T> spelling) {
    int first = graph.isEmpty() ? 0 : 1;
    return rows(
        graph.isEmpty() ? TRIPLE : QUAD,
        graph.toJavaList(),
        spelling,
        column ->
            new Triple<>(column.apply(first), column.apply(first + 1), column.apply(first + 2)));
  }

  /**
   * The triples whose terms pass a test for their position; a graph's name is tested like a
   * subject. Each test sees a term once.
   */
  public Dataset filter(
      Predicate<Term> subject, Predicate<Term> predicate, Predicate<Term> object) {
    return new Dataset(
        new Dataset(retainColumns(TRIPLE, List.of(subject, predicate, object)))
            .retainColumns(QUAD, List.of(subject, subject, predicate, object)));
  }

  /** This dataset with more triples in a named graph, which is created if need be. */
  public Dataset plus(Term name, Iterable<Triple<Term>> triples) {
    Builder<Term> builder = toBuilder();
    triples.forEach(
        triple -> builder.add(QUAD, name, triple.subject(), triple.predicate(), triple.object()));
    return new Dataset((Iterables.isEmpty(triples) ? builder.add(GRAPH, name) : builder).build());
  }
}
