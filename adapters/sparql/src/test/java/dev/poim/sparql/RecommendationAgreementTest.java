package dev.poim.sparql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.poim.rules.Calculus;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Random queries give what a naive reading of the Recommendation gives. */
class RecommendationAgreementTest {
  private static final String PREFIX = "PREFIX : <urn:x:> ";
  private static final int QUERIES = Integer.getInteger("poim.queries", 1_500);

  private static String text(Term term) {
    return term instanceof Literal literal
        ? (literal.isString() ? "'" + literal.lexicalForm() + "'" : literal.lexicalForm())
        : term instanceof Iri iri ? iri.value().replace("urn:x", "") : term.toString();
  }

  private static String trig(Map<String, Set<List<String>>> graphs) {
    return graphs.entrySet().stream()
        .map(
            graph ->
                graph.getKey()
                    + " { "
                    + graph.getValue().stream()
                        .map(triple -> String.join(" ", triple))
                        .collect(joining(" . "))
                    + " }")
        .collect(joining("\n"));
  }

  private static Multiset<Map<String, String>> rows(Multirelation<Term> table) {
    Multiset<Map<String, String>> rows = HashMultiset.create();
    for (Seq<Option<Term>> cells : table.rows()) {
      Map<String, String> row = new TreeMap<>();
      cells.forEachWithIndex(
          (cell, column) ->
              cell.forEach(term -> row.put("?" + table.columns().get(column), text(term))));
      rows.add(row);
    }
    return rows;
  }

  @Test
  void randomQueriesHaveTheSolutionsOfSection18() {
    int withRows = 0;
    for (int seed = 0; seed < QUERIES; seed++) {
      RandomQueries random = new RandomQueries(seed * 0x9E3779B97F4A7C15L);
      var graphs = random.dataset();
      Recommendation.Pattern pattern = random.query();
      String text = PREFIX + pattern.text().substring(1, pattern.text().length() - 2);
      String context = "seed " + seed + "\n" + trig(graphs) + "\n" + text;
      List<Map<String, String>> expected;
      SparqlQuery query;
      try {
        expected = pattern.in(new Recommendation.Scene(graphs, "", Map.of()));
        query = Sparql.query(text);
      } catch (Recommendation.Unspecified skipped) {
        continue;
      } catch (InputException illegal) {
        assertThat(illegal).as(context).hasMessageMatching("(?si).*(in-?\\s?scope|duplicate).*");
        continue;
      }
      Dataset data = Rdf.reader().read(Source.ofText("d.trig", PREFIX + trig(graphs))).dataset();
      Calculus calculus =
          seed % 8 == 0 ? Calculus.HIGH : seed % 8 == 4 ? Calculus.LOW : Calculus.DIRECT;
      try {
        assertThat(rows(((Answer.Table) query.run(data, calculus)).table()))
            .as(context)
            .isEqualTo(HashMultiset.create(expected));
      } catch (InputException unserved) {
        assertThat(calculus).as(context).isNotEqualTo(Calculus.DIRECT);
        assertThat(unserved).hasMessageEndingWith("use --calculus direct");
      } catch (RuntimeException defect) {
        throw new AssertionError(context, defect);
      }
      if (seed % 4 == 1) {
        assertThat(
                ((Answer.Truth) Sparql.query(PREFIX + "ASK " + pattern.text()).run(data, calculus))
                    .holds())
            .as(context)
            .isEqualTo(!expected.isEmpty());
        assertThat(query.plan(data))
            .as(context)
            .containsPattern(String.format(Locale.ROOT, " %,d  result", expected.size()));
      }
      withRows += expected.isEmpty() ? 0 : 1;
    }
    assertThat(withRows).isGreaterThan(QUERIES / 3);
  }
}
