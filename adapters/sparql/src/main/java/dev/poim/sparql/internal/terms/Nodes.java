package dev.poim.sparql.internal.terms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterators;
import com.google.common.primitives.Ints;
import dev.poim.structures.Fact;
import dev.poim.structures.Multirelation;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.Variable;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;

/** Jena's nodes as terms, and back. */
public final class Nodes {
  public static final String NO_TRIPLE_TERMS =
      "RDF 1.2 triple terms and reifiers (<< ... >>) are not supported";

  private Nodes() {}

  public static Term toTerm(Node node) {
    if (node.isURI()) {
      return new Iri(node.getURI());
    }
    if (node.isLiteral()) {
      String language = node.getLiteralLanguage();
      if (language.isEmpty()) {
        return Literal.typed(node.getLiteralLexicalForm(), node.getLiteralDatatypeURI());
      }
      return Literal.tagged(
          node.getLiteralLexicalForm(),
          node.getLiteralBaseDirection() == null
              ? language
              : language + "--" + node.getLiteralBaseDirection());
    }
    if (node.isBlank()) {
      String label = node.getBlankNodeLabel();
      Integer number = label.startsWith("#") ? Ints.tryParse(label.substring(1)) : null;
      return number != null && number >= 0
          ? Term.attributes().numbered(0, number)
          : Blank.labelled(label.isEmpty() || label.startsWith("#") ? "_" + label : label);
    }
    checkArgument(
        node.isVariable(), node.isTripleTerm() ? NO_TRIPLE_TERMS : "%s is no RDF term", node);
    // Jena turns a pattern's blanks into variables that no query can name.
    return Var.isBlankNodeVar(node)
        ? Blank.labelled("any" + node.getName().replace("?", ""))
        : Variable.named(node.getName());
  }

  public static Triple<Term> toTriple(org.apache.jena.graph.Triple triple) {
    return Triple.of(
        toTerm(triple.getSubject()), toTerm(triple.getPredicate()), toTerm(triple.getObject()));
  }

  public static Node toNode(Term term) {
    if (term instanceof Iri iri) {
      return NodeFactory.createURI(iri.value());
    }
    if (term instanceof Blank blank) {
      return NodeFactory.createBlankNode(blank.label());
    }
    if (term instanceof Literal literal) {
      if (literal.isString()) {
        return NodeFactory.createLiteralString(literal.lexicalForm());
      }
      return literal.language().isEmpty()
          ? NodeFactory.createLiteralDT(
              literal.lexicalForm(), TypeMapper.getInstance().getSafeTypeByName(literal.datatype()))
          : NodeFactory.createLiteralLang(literal.lexicalForm(), literal.language());
    }
    return Var.alloc(((Variable) term).name());
  }

  public static org.apache.jena.graph.Triple toJena(Triple<Term> triple) {
    return org.apache.jena.graph.Triple.create(
        toNode(triple.subject()), toNode(triple.predicate()), toNode(triple.object()));
  }

  /** A triple in a named graph or in the default one. */
  public static Fact<Term> toFact(
      Option<Node> graph, org.apache.jena.graph.Triple triple, Function<Node, Term> term) {
    return new Fact<>(
        graph.isEmpty() ? Dataset.TRIPLE : Dataset.QUAD,
        Vector.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
            .prependAll(graph)
            .map(term));
  }

  /** A table as Jena's rows. */
  public static RowSet rowSet(Multirelation<Term> table) {
    List<Var> columns = table.columns().map(Var::alloc).toJavaList();
    return RowSetStream.create(
        columns,
        Iterators.transform(
            table.rows().iterator(),
            row -> {
              BindingBuilder binding = Binding.builder();
              row.forEachWithIndex(
                  (cell, column) ->
                      cell.forEach(term -> binding.add(columns.get(column), Nodes.toNode(term))));
              return binding.build();
            }));
  }
}
