package dev.poim.cypher.internal.rdf;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import dev.poim.cypher.internal.reading.UniqueNames;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.ElementIds;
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
import io.vavr.control.Option;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;

/** The encoding of a property graph as an RDF graph. */
public final class PropertiesAsRdf {
  private static final String BASE = "urn:poim:";
  private static final Iri NODE = new Iri(BASE + "Node");
  private static final Iri ID = new Iri(BASE + "id");
  private static final Iri SUBJECT = new Iri(ExactLiterals.RDF + "subject");
  private static final Iri PREDICATE = new Iri(ExactLiterals.RDF + "predicate");
  private static final Iri OBJECT = new Iri(ExactLiterals.RDF + "object");
  private static final Iri FIRST = new Iri(ExactLiterals.RDF + "first");
  private static final Iri REST = new Iri(ExactLiterals.RDF + "rest");
  private static final Iri NIL = new Iri(ExactLiterals.RDF + "nil");

  private final List<Triple<Term>> triples = new ArrayList<>();
  private int blanks;

  private PropertiesAsRdf() {}

  public static TripleGraph<Term> encode(PropertyGraph graph) {
    try {
      return new PropertiesAsRdf().write(graph);
    } catch (Failure hasVariable) {
      throw new IllegalArgumentException(hasVariable.getMessage(), hasVariable);
    }
  }

  private TripleGraph<Term> write(PropertyGraph graph) {
    Map<Element, Term> nodes = Maps.toMap(graph.nodes(), node -> blank());
    nodes.forEach(
        (node, term) -> {
          add(term, ExactLiterals.TYPE, NODE);
          graph.labels(node).forEach(label -> add(term, ExactLiterals.TYPE, iri("label", label)));
          describe(term, node, graph);
        });
    Function<PropertyGraph.Edge, Triple<Term>> plain =
        edge ->
            Triple.of(
                requireNonNull(nodes.get(edge.source())),
                iri("type", edge.type()),
                requireNonNull(nodes.get(edge.target())));
    Multiset<Triple<Term>> parallel =
        HashMultiset.create(Lists.transform(graph.edges(), plain::apply));
    for (PropertyGraph.Edge edge : graph.edges()) {
      Triple<Term> triple = plain.apply(edge);
      triples.add(triple);
      if (parallel.count(triple) > 1
          || !graph.properties(edge.id()).isEmpty()
          || ElementIds.of(edge.id()).isDefined()) {
        Term statement = blank();
        add(statement, SUBJECT, triple.subject());
        add(statement, PREDICATE, triple.predicate());
        add(statement, OBJECT, triple.object());
        describe(statement, edge.id(), graph);
      }
    }
    return TripleGraph.of(triples);
  }

  private void describe(Term owner, Element element, PropertyGraph graph) {
    ElementIds.of(element).forEach(id -> add(owner, ID, Literal.of(id)));
    for (PropertyGraph.Property property : graph.properties(element)) {
      Object value = GraphFunctions.content(property.value());
      Term object = value instanceof List ? NIL : ExactLiterals.of(value);
      for (Object item : value instanceof List ? Lists.reverse(Values.list(value)) : List.of()) {
        Term cell = blank();
        add(cell, FIRST, ExactLiterals.of(item));
        add(cell, REST, object);
        object = cell;
      }
      add(owner, iri("key", property.key()), object);
    }
  }

  private Term blank() {
    return Term.attributes().numbered(0, blanks++);
  }

  private void add(Term subject, Term predicate, Term object) {
    triples.add(Triple.of(subject, predicate, object));
  }

  private static Iri iri(String kind, Element name) {
    return new Iri(BASE + kind + ":" + URLEncoder.encode(GraphFunctions.nameOf(name), UTF_8));
  }

  private static Option<String> nameIn(String kind, Term term) {
    String prefix = BASE + kind + ":";
    return term instanceof Iri iri && iri.value().startsWith(prefix)
        ? Option.some(URLDecoder.decode(iri.value().substring(prefix.length()), UTF_8))
        : Option.none();
  }

  /** The graph that this encodes, if it encodes any. The caller checks. */
  public static Option<PropertyGraph> guess(TripleGraph<Term> rdf) {
    if (!rdf.hasElement(NODE)) {
      return Option.none();
    }
    try {
      PropertyGraphBuilder graph = PropertyGraphs.SET_VALUED.builder();
      Map<Term, Element> elements = new HashMap<>();
      UniqueNames names = new UniqueNames(unused -> false);
      // Nodes come first, so that an edge with the same id is the one that gets a qualifier.
      for (boolean isNode : List.of(true, false)) {
        for (Triple<Term> triple : rdf.triples()) {
          if (triple.predicate().equals(ID)
              && triple.object() instanceof Literal id
              && rdf.about(triple.subject())
                      .contains(Triple.of(triple.subject(), ExactLiterals.TYPE, NODE))
                  == isNode) {
            elements.put(triple.subject(), names.next(id.lexicalForm()));
          }
        }
      }
      Function<Term, Element> element =
          term -> elements.computeIfAbsent(term, unused -> graph.fresh());
      Set<Triple<Term>> reified = new HashSet<>();
      for (Triple<Term> triple : rdf.triples()) {
        if (triple.predicate().equals(SUBJECT)) {
          Triple<Term> edge =
              Triple.of(
                  triple.object(),
                  object(rdf, triple.subject(), PREDICATE),
                  object(rdf, triple.subject(), OBJECT));
          reified.add(edge);
          graph.edge(
              element.apply(triple.subject()),
              element.apply(edge.subject()),
              new Symbol(nameIn("type", edge.predicate()).getOrElse("")),
              element.apply(edge.object()));
          readProperties(rdf, triple.subject(), graph);
        } else if (triple.predicate().equals(ExactLiterals.TYPE)) {
          graph.node(
              element.apply(triple.subject()),
              nameIn("label", triple.object()).toJavaArray(String[]::new));
          if (triple.object().equals(NODE)) {
            readProperties(rdf, triple.subject(), graph);
          }
        }
      }
      for (Triple<Term> triple :
          Iterables.filter(rdf.triples(), triple -> !reified.contains(triple))) {
        nameIn("type", triple.predicate())
            .forEach(
                type ->
                    graph.edge(
                        graph.fresh(),
                        element.apply(triple.subject()),
                        new Symbol(type),
                        element.apply(triple.object())));
      }
      return Option.some(narrowest(graph.build()));
    } catch (IllegalArgumentException | NoSuchElementException notAnEncoding) {
      return Option.none();
    }
  }

  private static PropertyGraph narrowest(PropertyGraph graph) {
    try {
      return graph.in(PropertyGraphs.SINGLE_VALUED);
    } catch (IllegalArgumentException repeatedKey) {
      return graph;
    }
  }

  private static void readProperties(
      TripleGraph<Term> rdf, Term owner, PropertyGraphBuilder graph) {
    for (Triple<Term> triple : rdf.about(owner)) {
      nameIn("key", triple.predicate())
          .forEach(
              key ->
                  graph.property(
                      key,
                      triple.object() instanceof Literal
                          ? ExactLiterals.valueOf(triple.object()).get()
                          : list(rdf, triple.object())));
    }
  }

  private static List<Object> list(TripleGraph<Term> rdf, Term head) {
    List<Object> items = new ArrayList<>();
    for (Term cell = head; !cell.equals(NIL); cell = object(rdf, cell, REST)) {
      checkArgument(items.size() < rdf.size(), "the list is a cycle");
      items.add(ExactLiterals.valueOf(object(rdf, cell, FIRST)).get());
    }
    return items;
  }

  private static Term object(TripleGraph<Term> rdf, Term subject, Term predicate) {
    return rdf.about(subject).stream()
        .filter(triple -> triple.predicate().equals(predicate))
        .findFirst()
        .orElseThrow()
        .object();
  }
}
