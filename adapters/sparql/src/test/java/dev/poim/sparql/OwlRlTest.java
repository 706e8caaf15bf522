package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import dev.poim.rules.saturation.Chase;
import dev.poim.structures.Fact;
import dev.poim.structures.Proof;
import dev.poim.testing.Shared;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OwlRlTest {
  private static final String PREFIXES =
      "@prefix : <urn:x:> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . ";

  /** I, C and P stand for an individual, a class and a property; doubled, for a list of them. */
  private static final List<String> AXIOMS =
      List.of(
          "I P I",
          "I P I",
          "I P I",
          "I P I",
          "I P I",
          "I a C",
          "I a C",
          "I a C",
          "I a C",
          "I owl:sameAs I",
          "C owl:sameAs C",
          "P owl:sameAs P",
          "I owl:differentFrom I",
          "C rdfs:subClassOf C",
          "C owl:equivalentClass C",
          "C owl:disjointWith C",
          "C owl:complementOf C",
          "C a owl:Class",
          "P a owl:ObjectProperty",
          "P a owl:DatatypeProperty",
          "P rdfs:domain C",
          "P rdfs:range C",
          "P rdfs:subPropertyOf P",
          "P owl:equivalentProperty P",
          "P owl:inverseOf P",
          "P owl:propertyDisjointWith P",
          "P a owl:FunctionalProperty",
          "P a owl:InverseFunctionalProperty",
          "P a owl:SymmetricProperty",
          "P a owl:TransitiveProperty",
          "P a owl:IrreflexiveProperty",
          "P a owl:AsymmetricProperty",
          "P owl:propertyChainAxiom PP",
          "C owl:hasKey PP",
          "C owl:intersectionOf CC",
          "C owl:unionOf CC",
          "C owl:oneOf II",
          "[] a owl:AllDifferent ; owl:members II",
          "[] a owl:AllDifferent ; owl:distinctMembers II",
          "[] a owl:AllDisjointClasses ; owl:members CC",
          "[] a owl:AllDisjointProperties ; owl:members PP",
          "C owl:onProperty P ; owl:someValuesFrom C",
          "C owl:onProperty P ; owl:someValuesFrom owl:Thing",
          "C owl:onProperty P ; owl:allValuesFrom C",
          "C owl:onProperty P ; owl:hasValue I",
          "C owl:onProperty P ; owl:maxCardinality N",
          "C owl:onProperty P ; owl:onClass C ; owl:maxQualifiedCardinality N",
          "C owl:onProperty P ; owl:onClass owl:Thing ; owl:maxQualifiedCardinality N",
          "[] owl:sourceIndividual I ; owl:assertionProperty P ; owl:targetIndividual I",
          "[] owl:sourceIndividual I ; owl:assertionProperty P ; owl:targetValue I",
          "C rdfs:subClassOf owl:Nothing");

  /** L is a literal, T a datatype, and D a property that mostly has literals. */
  private static final List<String> DATA_AXIOMS =
      List.of(
          "I D L",
          "I D I",
          "I owl:sameAs L",
          "I owl:differentFrom L",
          "D a owl:FunctionalProperty",
          "D a owl:InverseFunctionalProperty",
          "D a owl:SymmetricProperty",
          "D rdfs:range T",
          "D rdfs:range C",
          "D rdfs:subPropertyOf D",
          "D owl:inverseOf P",
          "D owl:propertyDisjointWith D",
          "P owl:inverseOf :D0 . :far owl:propertyChainAxiom ( :D0 P )",
          "T rdfs:subClassOf C",
          "T owl:sameAs C",
          "T owl:sameAs T",
          "T owl:sameAs owl:Nothing",
          "T owl:disjointWith T",
          "P owl:inverseOf rdf:type",
          ":far owl:propertyChainAxiom ( D rdf:type )",
          "C owl:intersectionOf TT",
          "C owl:oneOf LL",
          ":C0 owl:oneOf LL . C owl:onProperty D ; owl:someValuesFrom :C0",
          "C owl:hasKey DD",
          "C owl:hasKey ( :D0 :D1 :D0 )",
          "[] a owl:AllDifferent ; owl:members ( L L )",
          "[] a owl:AllDifferent ; owl:distinctMembers ( I L L )",
          "[] a owl:AllDisjointProperties ; owl:members ( :D0 :D1 )",
          "C owl:onProperty D ; owl:hasValue L",
          ":D0 rdfs:subPropertyOf :D1 . :C1 owl:onProperty :D0 ; owl:hasValue L . :C2 owl:onProperty :D1 ; owl:hasValue L",
          "C owl:onProperty D ; owl:someValuesFrom T",
          "C owl:onProperty D ; owl:allValuesFrom T",
          "C owl:onProperty D ; owl:maxCardinality L",
          "C owl:onProperty D ; owl:maxCardinality '01'^^xsd:int",
          "C owl:onProperty D ; owl:onClass T ; owl:maxQualifiedCardinality L",
          "[] owl:sourceIndividual I ; owl:assertionProperty D ; owl:targetValue L",
          "[] owl:sourceIndividual I ; owl:assertionProperty D ; owl:targetIndividual L");

  private static final List<String> DATATYPES =
      List.of("rdfs:Literal", "xsd:decimal", "xsd:integer", "xsd:byte", "xsd:double", "xsd:token");

  static TripleGraph<Term> parse(String turtle) {
    return Rdf.parse(PREFIXES + turtle);
  }

  static Fact<Term> fact(String turtle) {
    return parse(turtle + " .").facts("triple").get(0);
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String fill(String word, Random random, List<List<String>> values) {
    if (word.matches("([ICPDLT])\\1")) {
      return Vector.fill(1 + random.nextInt(5), () -> fill(word.substring(1), random, values))
          .mkString("(", " ", ")");
    }
    return switch (word) {
      case "N" -> "'" + Math.min(1, random.nextInt(4)) + "'^^xsd:nonNegativeInteger";
      case "L" ->
          "'"
              + any(any(values, random), random)
                  .replace("^", "'^^xsd:")
                  .replace("xsd:Plain", "rdf:Plain");
      case "T" -> any(DATATYPES, random);
      case "I", "C" -> ":" + word + random.nextInt(3);
      case "P", "D" -> ":" + word + random.nextInt(2);
      default -> word;
    };
  }

  /** The rule that finds a random instance of some axioms inconsistent, or else "consistent". */
  private static String compare(Seq<String> axioms, Random random) {
    List<List<String>> values = Vector.fill(2, () -> any(NaiveOwl.SPELLINGS, random)).asJava();
    String text =
        axioms
            .map(
                axiom ->
                    Vector.of(axiom.split(" "))
                        .map(word -> fill(word, random, values))
                        .mkString("", " ", " .\n"))
            .mkString();
    TripleGraph<Term> data = parse(text);
    NaiveOwl expected = new NaiveOwl(data);
    var closure = OwlRl.close(data);
    var sparing = OwlRl.chase(Vector.empty()).result(Dataset.of(data));
    assertThat(sparing.map(closed -> Rdf.wellFormed(closed.expanded())).toOption())
        .as(text)
        .isEqualTo(closure.map(closed -> Rdf.wellFormed(closed.expanded())).toOption());
    if (closure.isLeft()) {
      assertThat(expected.violated).as(text).contains(closure.getLeft().rule());
      assertThat(closure.getLeft().proof().steps().filter(step -> step.rule().isEmpty()))
          .as(text)
          .allMatch(step -> data.contains(step.conclusion()));
      return closure.getLeft().rule();
    }
    TripleGraph<Term> closed = closure.get().expanded().defaultGraph();
    assertThat(expected.violated).as(text).isEmpty();
    assertThat(closed.containsAll(data)).as(text).isTrue();
    assertThat(
            Sets.symmetricDifference(
                expected.upToSpelling(NaiveOwl.spell(closed)),
                expected.upToSpelling(expected.triples())))
        .as(text)
        .isEmpty();
    return "consistent";
  }

  @Test
  void agreesWithANaiveEvaluationOfTheTables() {
    Random random = new Random(1);
    Seq<String> outcomes =
        Vector.ofAll(AXIOMS)
            .map(
                axiom ->
                    compare(
                        Vector.fill(6, () -> any(AXIOMS, random))
                            .append(axiom)
                            .appendAll(AXIOMS.subList(2, 8)),
                        random));

    assertThat(outcomes.count("consistent"::equals)).isBetween(10, 48);
  }

  @Test
  void agreesWithANaiveEvaluationOnLiterals() {
    Random random = new Random(2);
    Seq<String> outcomes =
        Vector.tabulate(
            Integer.getInteger("poim.tries", 3 * DATA_AXIOMS.size()),
            trial ->
                compare(
                    Vector.fill(2, () -> any(DATA_AXIOMS, random))
                        .append(DATA_AXIOMS.get(trial % DATA_AXIOMS.size()))
                        .append(any(AXIOMS, random))
                        .appendAll(Vector.fill(4, "I D L"))
                        .appendAll(Vector.fill(3, "I a C")),
                    random));

    assertThat(outcomes.count("consistent"::equals)).isGreaterThan(outcomes.size() / 4);
    assertThat(outcomes).contains("dt-diff", "dt-not-type", "prp-pdw", "prp-npa2");
  }

  @Test
  void listsMayBeLong() {
    Seq<Integer> all = Vector.range(0, 200);
    var closure =
        OwlRl.close(
                parse(
                    all.map(i -> ":C" + i)
                            .mkString(
                                ":All owl:intersectionOf (",
                                " ",
                                ") . :far owl:propertyChainAxiom (")
                        + ":p ".repeat(200)
                        + ") ."
                        + all.map(i -> ":x a :C%d . :n%d :p :n%d .".formatted(i, i, i + 1))
                            .mkString()
                        + all.tail().map(i -> ":y a :C" + i + " .").mkString()))
            .get();

    assertThat(closure.holds(fact(":x a :All"))).isTrue();
    assertThat(closure.holds(fact(":y a :All"))).isFalse();
    assertThat(closure.holds(fact(":n0 :far :n200"))).isTrue();
    assertThat(closure.holds(fact(":n0 :far :n199"))).isFalse();
    assertThat(closure.proof(fact(":x a :All")).get().premises())
        .contains(closure.proof(fact(":x a :C150")).get())
        .allMatch(premise -> premise.conclusion().relation().equals("triple"));
  }

  @Test
  void tenThousandEqualNamesAreOneElement() {
    var closure =
        OwlRl.close(
                parse(
                    Vector.range(0, 10_000)
                        .map(i -> ":n" + i)
                        .mkString(":p a owl:FunctionalProperty . :n7 a :C . :x :p ", ", ", " .")))
            .get();

    assertThat(closure.result().size()).isLessThan(200);
    assertThat(closure.expandedSize()).isGreaterThan(100_000_000);
    assertThat(closure.proof(fact(":n9999 a :C")).get().steps().flatMap(Proof::rule))
        .contains("prp-fp");
    assertThat(closure.proof(fact(":n5 owl:sameAs :n9999")).get().steps().flatMap(Proof::rule))
        .contains("prp-fp");
  }

  @Test
  void everyConclusionHasAProofThatEndsInTheData() {
    TripleGraph<Term> data =
        parse(
            ":p a owl:InverseFunctionalProperty, owl:TransitiveProperty ; owl:sameAs :q . :a :p :c . :b :q :c . :c :p :d . :b a :B . :B owl:sameAs :C . :C rdfs:subClassOf :D .");
    var closure = OwlRl.close(data).get();

    for (Fact<Term> fact : closure.expanded().facts()) {
      Proof<Term> proof = closure.proof(fact).get();
      assertThat(proof.conclusion()).isEqualTo(fact);
      assertThat(proof.steps().filter(step -> step.rule().isEmpty()))
          .allMatch(step -> data.contains(step.conclusion()));
    }
  }

  @Test
  void closesRealOntologiesAsThePlainChaseDoes() {
    for (String name :
        List.of("data/obo-ro/ro.owl", "data/schemaorg/schemaorg-current-https.ttl")) {
      TripleGraph<Term> data = Rdf.read(Shared.path(name));
      TripleGraph<Term> plain =
          Chase.of(Dataset.category(), OwlRl.rules()).run(Dataset.of(data)).result().defaultGraph();

      assertThat(plain.size()).isGreaterThan(data.size());
      assertThat(OwlRl.close(data).get().expanded().defaultGraph().equals(plain)).as(name).isTrue();
    }
  }
}
