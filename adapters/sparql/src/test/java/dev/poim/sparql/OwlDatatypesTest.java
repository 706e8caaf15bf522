package dev.poim.sparql;

import static dev.poim.sparql.OwlRlTest.fact;
import static dev.poim.sparql.OwlRlTest.parse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.poim.rules.saturation.Chase;
import dev.poim.structures.Closure;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Proof;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwlDatatypesTest {
  private static final String FUNCTIONAL = ":p a owl:FunctionalProperty . ";

  /** Each line has the spellings of one value. */
  private static final String VALUES =
      """
      0 | -0 | -0.0 | '.0'^^xsd:decimal | '-0'^^xsd:nonNegativeInteger | '+0'^^xsd:nonPositiveInteger
      10 | 010 | 10.00 | '10.'^^xsd:decimal | '+10'^^xsd:unsignedByte
      100
      -10 | '-10'^^xsd:byte
      0.1 | '+.10'^^xsd:decimal
      0.10000000000000000000001
      10e0 | '10'^^xsd:double | '1.E+1'^^xsd:double
      '10'^^xsd:float | '10.0000001'^^xsd:float
      0e0 | '1e-999'^^xsd:double
      -0e0
      '0'^^xsd:float
      '-0'^^xsd:float
      'NaN'^^xsd:double
      'NaN'^^xsd:float
      'INF'^^xsd:float | '+INF'^^xsd:float | '1e39'^^xsd:float
      '-INF'^^xsd:float | '-1e39'^^xsd:float
      true | '1'^^xsd:boolean
      false | '0'^^xsd:boolean
      '10' | '10'^^xsd:NMTOKEN | '10@'^^rdf:PlainLiteral
      'a@b'@en-GB | 'a@b@EN-gb'^^rdf:PlainLiteral
      'a@b'@en
      'a@b' | 'a@b@'^^rdf:PlainLiteral
      'a@b'^^xsd:anyURI
      '0aFF'^^xsd:hexBinary | '0Aff'^^xsd:hexBinary
      'Cv8='^^xsd:base64Binary | 'C v 8 ='^^xsd:base64Binary
      ''^^xsd:hexBinary
      ''^^xsd:base64Binary
      '2000-01-01T00:00:00Z'^^xsd:dateTime | '1999-12-31T24:00:00.0-00:00'^^xsd:dateTimeStamp | '2000-01-01T00:00:00.000+00:00'^^xsd:dateTime
      '2000-01-01T01:00:00+01:00'^^xsd:dateTime
      '2000-01-01T00:00:00'^^xsd:dateTime
      '2000-01-01T00:00:00.0000000001'^^xsd:dateTime
      '2000-02-29T00:00:00'^^xsd:dateTime | '2000-02-28T24:00:00'^^xsd:dateTime
      '0000-01-01T00:00:00'^^xsd:dateTime | '-0001-12-31T24:00:00'^^xsd:dateTime
      '<a x="1" y="2"/>&lt;'^^rdf:XMLLiteral | '<a y="2"  x="1"></a><![CDATA[<]]>'^^rdf:XMLLiteral
      '<a x="2" y="1"/>&lt;'^^rdf:XMLLiteral
      '<a xmlns="urn:a" x="2" y="1"/>&lt;'^^rdf:XMLLiteral
      """;

  private static Closure<Term, Dataset> closed(String turtle) {
    return OwlRl.chase(Vector.empty()).run(Dataset.of(parse(turtle)));
  }

  private static String verdict(String turtle) {
    return OwlRl.close(parse(turtle)).fold(Inconsistency::rule, closure -> "consistent");
  }

  private static String many(int count, IntFunction<String> part) {
    return Vector.tabulate(count, part::apply).mkString();
  }

  private static List<Triple<Term>> about(String name, Dataset closed) {
    return closed.defaultGraph().about(new Iri("urn:x:" + name)).stream()
        .filter(triple -> triple.object() instanceof Literal)
        .toList();
  }

  @Test
  void aKeyJoinsJustTheSpellingsOfOneValue() {
    Seq<List<String>> values = Vector.ofAll(VALUES.lines()).map(Splitter.on(" | ")::splitToList);
    Seq<String> names =
        values
            .zipWithIndex((all, value) -> Vector.range(0, all.size()).map(i -> value + "_" + i))
            .flatMap(all -> all);
    var closure =
        closed(
            ":C owl:hasKey (:p) ."
                + names
                    .zipWith(values.flatMap(all -> all), ":n%s a :C ; :p %s .\n"::formatted)
                    .mkString());

    for (String name : names) {
      assertThat(closure.representative(new Iri("urn:x:n" + name)))
          .isEqualTo(closure.representative(new Iri("urn:x:n" + name.replaceAll("_.*", "_0"))));
    }
    assertThat(names.map(name -> closure.representative(new Iri("urn:x:n" + name))).distinct())
        .hasSameSizeAs(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -128 | Literal decimal integer nonPositiveInteger negativeInteger long int short byte
          -129.0 | Literal decimal integer nonPositiveInteger negativeInteger long int short
          255 | Literal decimal integer nonNegativeInteger positiveInteger long int short unsignedLong unsignedInt unsignedShort unsignedByte
          65536 | Literal decimal integer nonNegativeInteger positiveInteger long int unsignedLong unsignedInt
          9223372036854775808 | Literal decimal integer nonNegativeInteger positiveInteger unsignedLong
          18446744073709551616 | Literal decimal integer nonNegativeInteger positiveInteger
          0.5 | Literal decimal
          1e0 | Literal double
          '1'^^xsd:float | Literal float
          'en-GB' | Literal PlainLiteral string normalizedString token language Name NCName NMTOKEN
          'a:b' | Literal PlainLiteral string normalizedString token Name NMTOKEN
          '1a' | Literal PlainLiteral string normalizedString token NMTOKEN
          'a b' | Literal PlainLiteral string normalizedString token
          '' | Literal PlainLiteral string normalizedString token
          'a  b' | Literal PlainLiteral string normalizedString
          'a\\tb' | Literal PlainLiteral string
          'a'@en | Literal PlainLiteral
          'a'^^xsd:anyURI | Literal anyURI
          '00'^^xsd:hexBinary | Literal hexBinary
          'AA=='^^xsd:base64Binary | Literal base64Binary
          '2000-01-01T00:00:00-14:00'^^xsd:dateTime | Literal dateTime dateTimeStamp
          '-2000-01-01T00:00:00'^^xsd:dateTime | Literal dateTime
          'a<b/>'^^rdf:XMLLiteral | Literal XMLLiteral
          '2000-01-01'^^xsd:date | Literal
          '128'^^xsd:byte |
          '1.0'^^xsd:integer |
          ' 1'^^xsd:int |
          '.'^^xsd:decimal |
          '1d'^^xsd:double |
          'Infinity'^^xsd:double |
          'TRUE'^^xsd:boolean |
          ' a'^^xsd:token |
          'a'^^rdf:PlainLiteral |
          '0'^^xsd:hexBinary |
          'AB=='^^xsd:base64Binary |
          '1900-02-29T00:00:00'^^xsd:dateTime |
          '2000-01-01T00:00:00'^^xsd:dateTimeStamp |
          '<a>'^^rdf:XMLLiteral |
          """)
  void aLiteralIsOfTheDatatypesThatHoldItsValue(String literal, @Nullable String datatypes) {
    String triple = ":a :p " + literal;
    Term term = fact(triple).arguments().last();

    assertThat(OwlRl.close(parse(triple + " .")).get().result().defaultGraph().about(term))
        .map(Triple::object)
        .filteredOn(Iri.class::isInstance)
        .map(datatype -> ((Iri) datatype).value().replaceAll(".*#", ""))
        .containsExactlyInAnyOrderElementsOf(
            datatypes == null ? List.of() : Splitter.on(' ').split(datatypes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dt-diff | :p a owl:FunctionalProperty . :a :p 1, 1e0 .
          dt-diff | :p a owl:FunctionalProperty . :a :p 0e0, -0e0 .
          dt-diff | :p a owl:FunctionalProperty . :a :p 1, 'one'^^xsd:integer .
          dt-diff | :p a owl:FunctionalProperty . :a :p 1, _:v . :b :p 2, _:v .
          dt-diff | :a owl:sameAs 1, :b . :b owl:sameAs 2 .
          dt-diff | :C owl:hasKey (:id) . :p a owl:FunctionalProperty . :a a :C ; :id 7 ; :p 'x' . :b a :C ; :id 07 ; :p 'y' .
          dt-diff | :a a [ owl:onProperty :p ; owl:maxCardinality '1'^^xsd:int ] ; :p 1, 2 .
          cls-maxc1 | :a a [ owl:onProperty :p ; owl:maxCardinality 0.0 ] ; :p :b .
          consistent | :a a [ owl:onProperty :p ; owl:maxCardinality '0' ] ; :p :b .
          eq-diff1 | :a owl:sameAs 1 ; owl:differentFrom :b . :b owl:sameAs 1.0 .
          dt-not-type | :p rdfs:range xsd:integer . :a :p 17e0 .
          dt-not-type | :p rdfs:range :T . :T owl:sameAs xsd:byte . :a :p 128 .
          dt-not-type | :p rdfs:range xsd:integer . :a :p 'one'^^xsd:integer .
          dt-not-type | :a a xsd:string ; owl:sameAs 1 .
          consistent | :p rdfs:range xsd:byte . :a :p 1.0 .
          consistent | :p rdfs:range xsd:string, rdfs:Literal . :a :p 'x'^^:mine .
          consistent | :p rdfs:range xsd:date . :a :p 1 .
          consistent | :a :p 'one'^^xsd:integer .
          """)
  void findsJustTheInconsistencies(String expected, String turtle) {
    assertThat(verdict(turtle)).isEqualTo(expected);
  }

  @Test
  void twoValuesThatAreTheSameHaveAProofFromTheData() {
    var found = OwlRl.close(parse(FUNCTIONAL + ":a :p 30, 31 . :box :width 30 .")).getLeft();

    assertThat(found.proof().steps().flatMap(Proof::rule)).containsExactly("dt-diff", "prp-fp");
    assertThat(found.proof().steps().map(Proof::conclusion))
        .contains(fact(":a :p 30"), fact(":a :p 31"));
  }

  @Test
  void theReasonForAnInconsistencyShowsNoNotes() {
    var found = OwlRl.close(parse(":p rdfs:range xsd:string . :a :p 1 .")).getLeft();

    assertThat(found.toString()).contains("dt-not-type", "triple(\"1\"").doesNotContain("urn:poim");
  }

  @Test
  void literalsKeepTheirSpellings() {
    String unrelated = ":box :width 30 ; :made '2000-01-01'^^xsd:date .";
    TripleGraph<Term> data =
        parse(
            FUNCTIONAL
                + ":a :p 30, 030, 30.0 . :b :p '2000-01-01'^^xsd:date, '2001-01-01'^^xsd:date ."
                + unrelated);
    Term graph = new Iri("urn:x:g");
    List<Triple<Term>> named = parse(":c :q 030 .").triples();
    var closure = OwlRl.chase().run(Dataset.of(data).plus(graph, named));

    for (Dataset closed : List.of(closure.result(), closure.expanded())) {
      assertThat(closed.defaultGraph().containsAll(data)).isTrue();
      assertThat(about("box", closed)).hasSameElementsAs(parse(unrelated).triples());
      assertThat(closed.names()).containsExactly(graph);
      assertThat(closed.triples(graph)).isEqualTo(named);
    }
    assertThat(OwlRl.undecided(closure))
        .map(same -> ((Literal) same.subject()).lexicalForm())
        .containsExactlyInAnyOrder("2000-01-01", "2001-01-01");
  }

  @Test
  void theOrdinaryRulesKnowTheDatatypes() {
    Dataset closed =
        Chase.of(Dataset.category(), OwlRl.rules())
            .run(
                Dataset.of(
                    parse(
                        ":C owl:onProperty :p ; owl:someValuesFrom xsd:byte ; owl:maxCardinality 01 . :a :p 1, 300 .")))
            .result();

    assertThat(closed.contains(fact(":a a :C"))).isTrue();
    assertThat(
            OwlRl.constraints()
                .filter(
                    rule ->
                        !Dataset.category()
                            .matches(rule.pattern(), closed, rule.condition())
                            .isEmpty())
                .map(rule -> rule.name()))
        .containsExactly("dt-diff", "dt-not-type");
  }

  @Test
  void aHundredThousandLiteralsAreNotComparedInPairs() {
    int count = 50_000;
    var closure =
        closed(
            FUNCTIONAL
                + ":C owl:hasKey (:p) . :p rdfs:domain :C ; rdfs:range xsd:double ; owl:propertyDisjointWith :q ."
                + many(count, i -> ":a%1$d :p %1$de0 . :b%1$d :p %1$d.0e0 .".formatted(i)));

    assertThat(closure.holds(fact(":a777 owl:sameAs :b777"))).isTrue();
    assertThat(closure.holds(fact(":a777 owl:sameAs :b778"))).isFalse();
    assertThat(closure.expandedSize()).isLessThan(30L * count);
  }

  @Test
  void manySpellingsOfOneValueAreNotComparedInPairs() {
    int count = 50_000;
    var closure =
        closed(
            ":C owl:onProperty :p ; owl:hasValue 0e0 . :p rdfs:range :Zero ."
                + many(count, i -> ":a%1$d :p 0e%1$d .".formatted(i)));

    assertThat(closure.holds(fact(":a777 a :C"))).isTrue();
    assertThat(closure.expandedSize()).isLessThan(30L * count);
  }

  @Test
  void manyValuesOfOneFunctionalPropertyAreRefusedAtTheFirstPair() {
    assertThat(verdict(FUNCTIONAL + many(50_000, i -> ":a :p " + i + "e0 ."))).isEqualTo("dt-diff");
  }
}
