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
import java.util.Set;
import org.junit.jupiter.api.Test;

class OwlRlTest {
  private static final String PREFIXES =
      "@prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . ";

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

  private static TripleGraph<Term> parse(String turtle) {
    return Rdf.parse(PREFIXES + turtle);
  }

  private static Fact<Term> fact(String turtle) {
    return parse(turtle + " .").facts("triple").get(0);
  }

  private static String fill(String word, Random random) {
    if (word.matches("II|CC|PP")) {
      return Vector.fill(1 + random.nextInt(5), () -> fill(word.substring(1), random))
          .mkString("(", " ", ")");
    }
    return word.equals("N")
        ? "'" + Math.min(1, random.nextInt(4)) + "'^^xsd:nonNegativeInteger"
        : word.matches("[ICP]") ? ":" + word + random.nextInt(word.equals("P") ? 2 : 3) : word;
  }

  @Test
  void agreesWithANaiveEvaluationOfTheTables() {
    Random random = new Random(1);
    int consistent = 0;
    for (int trial = 0; trial < AXIOMS.size(); trial++) {
      Seq<String> axioms =
          Vector.fill(6, () -> AXIOMS.get(random.nextInt(AXIOMS.size())))
              .append(AXIOMS.get(trial % AXIOMS.size()))
              .appendAll(AXIOMS.subList(2, 8));
      String text =
          axioms
              .map(
                  axiom ->
                      Vector.of(axiom.split(" "))
                          .map(word -> fill(word, random))
                          .mkString("", " ", " .\n"))
              .mkString();
      TripleGraph<Term> data = parse(text);
      NaiveOwl expected = new NaiveOwl(data);
      var closure = OwlRl.close(data);
      if (closure.isLeft()) {
        assertThat(expected.violated).as(text).contains(closure.getLeft().rule());
      } else {
        consistent++;
        assertThat(expected.violated).as(text).isEmpty();
        assertThat(
                Sets.symmetricDifference(
                    Set.copyOf(NaiveOwl.spell(closure.get().expanded().defaultGraph())),
                    expected.triples()))
            .as(text)
            .isEmpty();
      }
    }
    assertThat(consistent).isBetween(10, 48);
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
