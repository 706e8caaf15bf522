package dev.poim.sparql;

import com.google.common.base.Splitter;
import dev.poim.rules.Rule;
import dev.poim.rules.saturation.Chase;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.ValueTest;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.SimpleEntailment;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * RDFS entailment (RDF 1.1 Semantics, section 9) as ordinary rules. They derive triples that are
 * not RDF, such as the type of a literal, which completeness needs; {@link Rdf#wellFormed} drops
 * those. No datatype is reasoned about.
 */
public final class Rdfs {
  private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  private static final Map<String, String> PREFIXES =
      Map.of(
          "rdf",
          RDF,
          "rdfs",
          "http://www.w3.org/2000/01/rdf-schema#",
          "xsd",
          "http://www.w3.org/2001/XMLSchema#");
  private static final Pattern MEMBERSHIP = Pattern.compile(Pattern.quote(RDF) + "_[1-9]\\d*");
  private static final String MEMBER =
      "a rdfs:ContainerMembershipProperty ; rdfs:domain rdfs:Resource ; rdfs:range rdfs:Resource .";

  /** A name, a pattern and a template on each line. */
  private static final String RULES =
      """
      rdfs5  | ?p rdfs:subPropertyOf ?q . ?q rdfs:subPropertyOf ?r | ?p rdfs:subPropertyOf ?r
      rdfs11 | ?c rdfs:subClassOf ?d . ?d rdfs:subClassOf ?e       | ?c rdfs:subClassOf ?e
      rdfs7  | ?p rdfs:subPropertyOf ?q . ?s ?p ?o                 | ?s ?q ?o
      rdfs2  | ?p rdfs:domain ?c . ?s ?p ?o                        | ?s a ?c
      rdfs3  | ?p rdfs:range ?c . ?s ?p ?o                         | ?o a ?c
      rdfs9  | ?c rdfs:subClassOf ?d . ?s a ?c                     | ?s a ?d
      rdfD2  | ?s ?p ?o                                            | ?p a rdf:Property
      rdfs4a | ?s ?p ?o                                            | ?s a rdfs:Resource
      rdfs4b | ?s ?p ?o                                            | ?o a rdfs:Resource
      rdfs6  | ?p a rdf:Property                                   | ?p rdfs:subPropertyOf ?p
      rdfs8  | ?c a rdfs:Class                                     | ?c rdfs:subClassOf rdfs:Resource
      rdfs10 | ?c a rdfs:Class                                     | ?c rdfs:subClassOf ?c
      rdfs12 | ?p a rdfs:ContainerMembershipProperty               | ?p rdfs:subPropertyOf rdfs:member
      rdfs13 | ?c a rdfs:Datatype                                  | ?c rdfs:subClassOf rdfs:Literal
      """;

  /** A property, its domain and its range on each line. */
  private static final String PROPERTIES =
      """
      rdf:type rdfs:Resource rdfs:Class
      rdfs:domain rdf:Property rdfs:Class
      rdfs:range rdf:Property rdfs:Class
      rdfs:subPropertyOf rdf:Property rdf:Property
      rdfs:subClassOf rdfs:Class rdfs:Class
      rdf:subject rdf:Statement rdfs:Resource
      rdf:predicate rdf:Statement rdfs:Resource
      rdf:object rdf:Statement rdfs:Resource
      rdfs:member rdfs:Resource rdfs:Resource
      rdf:first rdf:List rdfs:Resource
      rdf:rest rdf:List rdf:List
      rdfs:seeAlso rdfs:Resource rdfs:Resource
      rdfs:isDefinedBy rdfs:Resource rdfs:Resource
      rdfs:comment rdfs:Resource rdfs:Literal
      rdfs:label rdfs:Resource rdfs:Literal
      rdf:value rdfs:Resource rdfs:Resource
      """;

  private static final String AXIOMS =
      """
      rdf:nil a rdf:List . xsd:string a rdfs:Datatype . rdf:langString a rdfs:Datatype .
      rdf:Alt rdfs:subClassOf rdfs:Container . rdf:Bag rdfs:subClassOf rdfs:Container .
      rdf:Seq rdfs:subClassOf rdfs:Container . rdfs:Datatype rdfs:subClassOf rdfs:Class .
      rdfs:ContainerMembershipProperty rdfs:subClassOf rdf:Property .
      rdfs:isDefinedBy rdfs:subPropertyOf rdfs:seeAlso .
      """;

  private Rdfs() {}

  /**
   * The axioms and the rules, under their standard names. Of rdf:_1, rdf:_2 and so on, the first
   * and those in use get their axioms.
   */
  public static Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules() {
    return rules(query -> query.rules().head());
  }

  /** The same rules, on the default graph of a dataset. */
  public static Seq<Rule<Dataset, Homomorphism<Term>>> datasetRules() {
    return rules(query -> query.datasetRules().head());
  }

  private interface Compiler<S> {
    Rule<S, Homomorphism<Term>> compile(SparqlQuery query);

    default Rule<S, Homomorphism<Term>> rule(String name, String pattern, String template) {
      return compile(Sparql.query("CONSTRUCT {" + template + "} WHERE {" + pattern + "}", PREFIXES))
          .named(name);
    }
  }

  private static <S> Seq<Rule<S, Homomorphism<Term>>> rules(Compiler<S> compiler) {
    String axioms =
        AXIOMS
            + PROPERTIES.replaceAll("(\\S+) (\\S+) (\\S+)", "$1 rdfs:domain $2 ; rdfs:range $3 .")
            + "rdf:_1 "
            + MEMBER;
    Term x = Variable.named("x");
    return Vector.ofAll(RULES.lines())
        .map(line -> Splitter.on('|').trimResults().splitToList(line))
        .map(parts -> compiler.rule(parts.get(0), parts.get(1), parts.get(2)))
        .prepend(compiler.rule("axioms", "", axioms))
        .appendAll(
            Vector.of("?x a rdf:Property", "?x a rdfs:Resource")
                .map(
                    pattern ->
                        compiler
                            .rule("membership axioms", pattern, "?x " + MEMBER)
                            .when(
                                ValueTest.of(
                                    "?x is rdf:_n",
                                    x,
                                    (Predicate<Term> & Serializable)
                                        term ->
                                            term instanceof Iri iri
                                                && MEMBERSHIP.matcher(iri.value()).matches()))))
        .append(
            compiler
                .rule("rdfD1", "?x a rdfs:Resource", "?x a xsd:string")
                .when(
                    ValueTest.of(
                        "?x is a string",
                        x,
                        (Predicate<Term> & Serializable)
                            term -> term instanceof Literal literal && literal.isString())))
        .append(
            compiler
                .rule("rdfD1", "?x a rdfs:Resource", "?x a rdf:langString")
                .when(
                    ValueTest.of(
                        "?x has a tag",
                        x,
                        (Predicate<Term> & Serializable)
                            term ->
                                term instanceof Literal literal && !literal.language().isEmpty())));
  }

  /** Does one graph RDFS-entail another? It costs the closure of the first. */
  public static boolean entails(TripleGraph<Term> premise, TripleGraph<Term> conclusion) {
    Term resource = new Iri("http://www.w3.org/2000/01/rdf-schema#Resource");
    // Every IRI is a resource, also one that only the conclusion names.
    TripleGraph<Term> named =
        TripleGraph.of(
            conclusion.elements().stream()
                .filter(Iri.class::isInstance)
                .map(iri -> Triple.of(iri, new Iri(RDF + "type"), resource))
                .toList());
    return SimpleEntailment.witness(
            Chase.of(TripleGraphs.queries(), rules()).run(premise.union(named)).result(),
            conclusion)
        .isDefined();
  }
}
