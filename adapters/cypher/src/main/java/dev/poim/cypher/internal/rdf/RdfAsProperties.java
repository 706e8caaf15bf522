package dev.poim.cypher.internal.rdf;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.Variable;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The encoding of an RDF graph as a property graph. */
public final class RdfAsProperties {
  private static final Pattern ABSOLUTE = Pattern.compile("[A-Za-z][\\w+.-]*+:[^\\s<>\"]*+");

  private RdfAsProperties() {}

  public static PropertyGraph encode(TripleGraph<Term> rdf) {
    PropertyGraphBuilder graph = PropertyGraphs.SINGLE_VALUED.builder();
    Map<Term, Element> nodes = new HashMap<>();
    Function<Term, Element> node =
        term -> nodes.computeIfAbsent(term, unused -> describe(graph, term));
    Map<List<Term>, List<Term>> objects = new LinkedHashMap<>();
    for (Triple<Term> triple : rdf.triples()) {
      checkArgument(
          triple.predicate() instanceof Iri iri
              && iri.value().contains(":")
              && !(triple.subject() instanceof Literal)
              && !triple.attributes().exists(Variable.class::isInstance),
          "%s is not an RDF triple",
          triple);
      objects
          .computeIfAbsent(List.of(triple.subject(), triple.predicate()), key -> new ArrayList<>())
          .add(triple.object());
    }
    objects.forEach(
        (key, all) -> {
          Element subject = node.apply(key.get(0));
          String predicate = ((Iri) key.get(1)).value();
          List<Object> values =
              Vector.ofAll(all)
                  .flatMap(ExactLiterals::valueOf)
                  .sorted(Values::order)
                  .sortBy(value -> value.equals(0.0))
                  .asJava();
          // A database holds only lists of one type.
          boolean asProperty = values.stream().map(Object::getClass).distinct().count() == 1;
          if (asProperty) {
            graph.node(subject).property(predicate, values.size() == 1 ? values.get(0) : values);
          }
          for (Term object : all) {
            if (key.get(1).equals(ExactLiterals.TYPE) && object instanceof Iri type) {
              graph.node(subject, type.value());
            } else if (!asProperty || ExactLiterals.valueOf(object).isEmpty()) {
              Element target = node.apply(object);
              graph.edge(graph.fresh(), subject, new Symbol(predicate), target);
            }
          }
        });
    return graph.build();
  }

  private static Element describe(PropertyGraphBuilder graph, Term term) {
    Element node = graph.fresh();
    graph.node(node);
    if (term instanceof Iri iri) {
      graph.property("iri", iri.value());
    }
    if (term instanceof Literal literal) {
      graph.node(node, "Literal").property("value", literal.lexicalForm());
      graph.property(
          literal.language().isEmpty() ? "datatype" : "language",
          literal.language().isEmpty() ? literal.datatype() : literal.language());
    }
    return node;
  }

  /** The graph that this encodes, if it encodes any. The caller checks. */
  public static Option<TripleGraph<Term>> guess(PropertyGraph graph) {
    try {
      Map<Element, Term> terms = new HashMap<>();
      List<Triple<Term>> triples = new ArrayList<>();
      for (Element node : graph.nodes()) {
        Term term = termOf(graph, node, terms.size());
        terms.put(node, term);
        if (term instanceof Literal) {
          continue;
        }
        graph
            .labels(node)
            .forEach(
                label ->
                    triples.add(
                        Triple.of(term, ExactLiterals.TYPE, iri(GraphFunctions.nameOf(label)))));
        for (PropertyGraph.Property property : graph.properties(node)) {
          String key = GraphFunctions.nameOf(property.key());
          Object value = GraphFunctions.content(property.value());
          if (!key.equals("iri")) {
            (value instanceof List ? Values.list(value) : List.of(value))
                .forEach(item -> triples.add(Triple.of(term, iri(key), ExactLiterals.of(item))));
          }
        }
      }
      for (PropertyGraph.Edge edge : graph.edges()) {
        checkArgument(!(terms.get(edge.source()) instanceof Literal));
        triples.add(
            Triple.of(
                requireNonNull(terms.get(edge.source())),
                iri(GraphFunctions.nameOf(edge.type())),
                requireNonNull(terms.get(edge.target()))));
      }
      return Option.some(TripleGraph.of(triples));
    } catch (IllegalArgumentException | Failure notAnEncoding) {
      return Option.none();
    }
  }

  private static Term termOf(PropertyGraph graph, Element node, int number) {
    Function<String, Option<String>> text =
        key ->
            Vector.ofAll(graph.values(node, key))
                .headOption()
                .map(value -> Values.as(String.class, GraphFunctions.content(value)));
    return text.apply("value")
        .<Term>flatMap(
            form ->
                text.apply("language")
                    .map(tag -> Literal.tagged(form, tag))
                    .orElse(() -> text.apply("datatype").map(type -> Literal.typed(form, type))))
        .orElse(() -> text.apply("iri").map(RdfAsProperties::iri))
        .getOrElse(() -> Term.attributes().numbered(0, number));
  }

  private static Iri iri(String text) {
    checkArgument(ABSOLUTE.matcher(text).lookingAt());
    return new Iri(text);
  }
}
