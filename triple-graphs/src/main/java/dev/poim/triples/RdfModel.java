package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.Fact;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * RDF as a declared model, which a rewriting system names with {@code model rdf}. Its relations are
 * those of a {@link Dataset}.
 *
 * <p>An IRI is a symbol, with {@code rdf:}, {@code rdfs:}, {@code owl:} and {@code xsd:} for their
 * namespaces; a symbol with no colon is an IRI under {@code urn:poim:name:}. A blank is a name. A
 * literal is a value where that spells it exactly, and else the list of its text and its datatype,
 * or of its text and {@code @} with its tag.
 */
public final class RdfModel implements DataModel {
  private static final String TERM = "value";
  private static final Signature SIGNATURE =
      Signature.builder("rdf")
          .values(TERM)
          .relation(Dataset.TRIPLE, TERM, TERM, TERM)
          .relation(Dataset.QUAD, TERM, TERM, TERM, TERM)
          .relation(Dataset.GRAPH, TERM)
          .build();

  /** The model. */
  public RdfModel() {}

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  /**
   * The facts of a dataset, from which {@link #toRdf} gives it back.
   *
   * @throws IllegalArgumentException if it has a variable
   */
  public static Structure<Element> fromRdf(Dataset dataset) {
    return translate(
        dataset, Structure.builder(SIGNATURE, Element.attributes()), RdfElements::elementOf);
  }

  /**
   * The dataset of some facts. It may have triples that RDF forbids, such as one whose subject is a
   * literal.
   *
   * @throws IllegalArgumentException if they are of another model, or hold a list that is no
   *     literal
   */
  public static Dataset toRdf(Structure<Element> facts) {
    checkArgument(
        facts.signature().equals(SIGNATURE), "%s is not the model rdf", facts.signature().name());
    return Dataset.of(translate(facts, Dataset.builder(), RdfElements::termOf));
  }

  private static <A, B> Structure<B> translate(
      Structure<A> from, Structure.Builder<B> to, Function<A, B> spelling) {
    Map<A, B> known = new HashMap<>();
    for (Fact<A> fact : from.facts()) {
      to.add(
          new Fact<>(
              fact.relation(), fact.arguments().map(one -> known.computeIfAbsent(one, spelling))));
    }
    return to.build();
  }
}
