package dev.poim.sparql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import dev.poim.category.LimitExceededException;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expressions and orders that Jena gets wrong, with the values of XPath and of the
 * Recommendation.
 */
class ExpressionTest {
  private static final Map<String, String> PREFIXES =
      Map.of(
          "xsd",
          "http://www.w3.org/2001/XMLSchema#",
          "fn",
          "http://www.w3.org/2005/xpath-functions#",
          "",
          "urn:x:");

  private static List<String> column(String query) {
    return Lists.transform(
        Sparql.query(query, PREFIXES).select(Rdf.parse("")).rows(),
        row ->
            row.head()
                .map(
                    term ->
                        term instanceof Literal literal ? literal.lexicalForm() : term.toString())
                .getOrElse("error"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "ROUND(1.0e20) = 1.0e20 && fn:round(-1.0e30) = -1.0e30 && ROUND(xsd:float(3e9)) = 3e9 ~ true",
        "ROUND(2.5e0) = 3 && ROUND(-2.5e0) = -2 && ROUND(0.49999999999999994e0) = 0 && ROUND(-2.5) = -2 ~ true",
        "STR(ROUND(xsd:double('NaN'))) ~ NaN",
        "xsd:double('NaN') > 1 || xsd:double('NaN') >= xsd:double('NaN') || xsd:float('NaN') = xsd:double('NaN') ~ false",
        "xsd:double('NaN') != xsd:double('NaN') ~ true",
        "-0.0e0 = 0.0e0 && !(-0.0e0 < 0) && 0 IN (-0.0e0) ~ true",
        "'\\U0001F600' > '\\uFFFD' ~ true",
        ":a <= :a ~ error",
        "STRSTARTS('abc', 'ab') && STRENDS('abc', 'bc') && CONTAINS('abc'@en, 'b') && CONTAINS('', '') ~ true",
        "STRSTARTS('abc', 'bc') || STRENDS('abc', 'ab') || CONTAINS('b', 'abc') ~ false",
        "CONTAINS('abc', 'b'@en) ~ error",
        "4 / 0.0 ~ error",
        "4 / 0.0 > 1 || true ~ true",
        "COALESCE(4 / 0.00, xsd:decimal(xsd:double('INF')), REPLACE('a', 'a', '$'), 'last') ~ last",
        "IF('x'^^xsd:integer, 'yes', 'no') ~ no",
        "SUBSTR('abc', 0) ~ abc",
        "SUBSTR('abc', 2, 2147483647) ~ bc",
        "SUBSTR('abc', 4294967297) = '' && SUBSTR('12345', 1.5, 2.6) = '234' && LANG(SUBSTR('abc'@en, 2)) = 'en' ~ true",
        "REGEX('a', CONCAT('(', '')) ~ error",
        "STR(BNODE()) ~ error",
        "sameTerm(BNODE('a'), BNODE('a')) && !sameTerm(BNODE(), BNODE()) ~ true"
      })
  void anExpressionHasItsValue(String expression, String value) {
    assertThat(column("SELECT (" + expression + " AS ?v) {}")).containsExactly(value);
  }

  @Test
  void aCaseDoesNotFollowTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(column("SELECT (CONCAT(UCASE('i'), LCASE('I')) AS ?v) {}")).containsExactly("Ii");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theOrderIsTotalAndExtendsLessThan() {
    Random random = new Random(3);
    List<String> terms =
        new ArrayList<>(
            List.of(
                "UNDEF",
                ":a",
                "'a'",
                "'\\uFFFD'",
                "'\\U0001F600'",
                "'a'@en",
                "true",
                "false",
                "'x'^^xsd:integer",
                "'NaN'^^xsd:double",
                "'-INF'^^xsd:float",
                "-0.0e0",
                "0.1",
                "'0.1'^^xsd:float",
                "0.1e0",
                "9007199254740993",
                "9007199254740992e0",
                "'P1M'^^xsd:duration",
                "'P27D'^^xsd:duration",
                "'P32D'^^xsd:duration",
                "'2030-01-01T24:00:00Z'^^xsd:dateTime",
                "'-0044-03-15'^^xsd:date",
                "'2030-01-02+09:00'^^xsd:date",
                "'23:00:00-05:00'^^xsd:time",
                "'2030'^^xsd:gYear"));
    for (int i = 0; i < 80; i++) {
      terms.add(
          "'2030-01-0%dT%02d:00:00%s'^^xsd:dateTime"
              .formatted(
                  1 + random.nextInt(2),
                  random.nextInt(24),
                  List.of("", "Z", "+09:00", "-11:00").get(random.nextInt(4))));
    }
    Collections.shuffle(terms, random);
    List<Option<Term>> sorted =
        Lists.transform(
            Sparql.query(
                    "SELECT ?v { VALUES ?v { " + String.join(" ", terms) + " } } ORDER BY ?v",
                    PREFIXES)
                .select(Rdf.parse(""))
                .rows(),
            Seq::head);
    assertThat(sorted)
        .hasSameSizeAs(terms)
        .startsWith(Option.none(), Option.some(new Iri("urn:x:a")));
    String places =
        IntStream.range(1, sorted.size())
            .mapToObj(place -> "(" + place + " " + sorted.get(place).get() + ")")
            .collect(joining());
    assertThat(
            column(
                "SELECT ?a { VALUES (?i ?a) { %s } VALUES (?j ?b) { %s } FILTER(?i < ?j && ?b < ?a) }"
                    .formatted(places, places)))
        .isEmpty();
  }

  /** Enough for the dictionary to be packed. They share long starts, and many are another's. */
  private static List<String> texts() {
    Random random = new Random(5);
    List<String> pieces =
        List.of("a", "b", "\0", "\u00e9", "\uFFFD", "\uD83D\uDE00", "0123456", "A");
    return Stream.generate(
            () -> random.ints(random.nextInt(9), 0, 8).mapToObj(pieces::get).collect(joining()))
        .distinct()
        .limit(6_000)
        .toList();
  }

  private static TripleGraph<Term> graphOf(List<? extends Term> objects) {
    return TripleGraph.of(
        Lists.transform(
            objects, object -> Triple.of(new Iri("urn:x:s"), new Iri("urn:x:p"), object)));
  }

  @Test
  void manyTextsAreOrderedByKindTagAndCodePoints() {
    List<String> texts = new ArrayList<>(texts());
    texts.sort((a, b) -> Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray()));
    List<Term> expected = new ArrayList<>(List.of(Blank.labelled("b"), new Iri("urn:x:o")));
    texts.forEach(text -> expected.add(Literal.of(text)));
    for (String tag : List.of("en", "en-GB", "fr")) {
      texts.subList(0, 40).forEach(text -> expected.add(Literal.tagged(text, tag)));
    }
    List<Term> shuffled = new ArrayList<>(expected);
    Collections.shuffle(shuffled, new Random(6));
    TripleGraph<Term> data = graphOf(shuffled);
    Map.of(
            "?v",
            expected,
            "DESC(?v)",
            Lists.reverse(expected),
            "?v LIMIT 900",
            expected.subList(0, 900))
        .forEach(
            (order, terms) ->
                assertThat(
                        Sparql.query("SELECT ?v { :s :p ?v } ORDER BY " + order, PREFIXES)
                            .select(data)
                            .rows()
                            .stream()
                            .map(row -> row.head().get())
                            .toList())
                    .isEqualTo(terms));
  }

  @Test
  void aComputedTermThatTheDataHasIsThatTerm() {
    List<String> texts = texts();
    Set<Term> expected = new HashSet<>();
    texts.forEach(text -> expected.addAll(List.of(Literal.of(text), Literal.of(text + "a"))));
    TripleGraph<Term> made =
        Sparql.query(
                "CONSTRUCT { :s :p ?v, ?w } { :s :p ?v BIND(CONCAT(?v, 'a') AS ?w) }", PREFIXES)
            .construct(graphOf(Lists.transform(texts, Literal::of)));
    assertThat(made.size()).isEqualTo(expected.size()).isLessThan(2L * texts.size());
    assertThat(expected).allMatch(made::hasElement);
  }

  @Test
  void equalValuesLeaveTheOrderToTheNextKey() {
    assertThat(
            column(
                "SELECT ?k { VALUES (?v ?k) { (1.0 'a') (1 'b') (01 'c') (1e0 'd') } } ORDER BY ?v DESC(?k)"))
        .containsExactly("d", "c", "b", "a");
  }

  @Test
  void aSumKeepsEveryDigit() {
    assertThat(
            column(
                "SELECT (SUM(?v) AS ?n) { VALUES ?v { 9223372036854775807 9223372036854775807 1 0.5 } }"))
        .containsExactly("18446744073709551615.5");
  }

  @Test
  void aLastValuesComesBeforeTheSelectedExpressions() {
    assertThat(column("SELECT (?x + 1 AS ?y) {} VALUES ?x { 1 }")).containsExactly("2");
  }

  @Test
  void theFilterOfASubqueryIsNoConditionOfItsOptional() {
    assertThat(
            column(
                "SELECT ?y { VALUES ?x { 1 } OPTIONAL { SELECT * { VALUES ?y { 2 } FILTER(BOUND(?x)) } } }"))
        .containsExactly("error");
  }

  @Test
  void aRandomValueIsDrawnOnceForEachRowOfItsOwnGroup() {
    assertThat(
            column(
                "SELECT (COUNT(DISTINCT ?b) AS ?n) { VALUES ?x { 1 2 3 } { BIND(BNODE() AS ?b) } }"))
        .containsExactly("1");
    assertThat(
            column(
                "SELECT (COUNT(DISTINCT ?b) AS ?n) { VALUES ?x { 1 1 1 } BIND(BNODE('a') AS ?b) }"))
        .containsExactly("3");
  }

  @Test
  void aComputedTermIsWithinTheLimitOnTerms() {
    String doubling =
        IntStream.range(0, 30)
            .mapToObj(i -> "BIND(CONCAT(?v%d, ?v%d) AS ?v%d)".formatted(i, i, i + 1))
            .collect(joining());
    assertThatThrownBy(() -> column("SELECT ?v30 { BIND('a' AS ?v0) " + doubling + " }"))
        .isInstanceOf(LimitExceededException.class);
  }
}
