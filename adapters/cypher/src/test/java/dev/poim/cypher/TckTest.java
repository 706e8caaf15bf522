package dev.poim.cypher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultiset;
import com.google.common.io.Resources;
import dev.poim.cypher.internal.writing.CypherText;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TckTest {
  private static final Pattern TOKEN =
      Pattern.compile("'[^']*'|\"[^\"]*\"|(?::\\w+)+(?=[ )\\]])|[\\w.]+|\\S");

  @Test
  void eachScenarioPassesOrIsRefusedByName() throws IOException {
    Map<String, Multiset<String>> outcomes = new TreeMap<>();
    List<String> wrong = new ArrayList<>();
    for (String prefix :
        List.of(
            "clauses/match/Match",
            "clauses/match-where/MatchWhere",
            "clauses/create/Create",
            "useCases/countingSubgraphMatches/CountingSubgraphMatches")) {
      for (int number = 1; ; number++) {
        URL feature = TckTest.class.getResource("/features/" + prefix + number + ".feature");
        if (feature == null) {
          break;
        }
        for (TckScenario scenario :
            TckScenario.of(prefix + number, Resources.toString(feature, UTF_8))) {
          try {
            outcomes
                .computeIfAbsent(
                    Splitter.on('/').splitToList(prefix).get(1), unused -> TreeMultiset.create())
                .add(run(scenario));
          } catch (AssertionError | RuntimeException failure) {
            wrong.add(scenario.name() + ": " + failure);
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(outcomes.toString())
        .isEqualTo(
            "{countingSubgraphMatches=[passed x 11], create=[MERGE x 3, passed x 75], match=[MERGE, a variable-length relationship that is already bound x 3, passed x 377], match-where=[passed x 34]}");
  }

  private static String run(TckScenario scenario) {
    PropertyGraph graph = CypherScripts.parse("");
    PropertyGraph before = graph;
    Map<String, Object> parameters = new HashMap<>();
    Option<Multirelation<Object>> table = Option.none();
    InputException failure = null;
    for (TckScenario.Step step : scenario.steps()) {
      String text = step.text();
      if (text.contains("execut")) {
        try {
          var updated =
              Cypher.query(Source.ofText("tck", step.block().toString()), parameters).update(graph);
          before = graph;
          graph = updated.graph();
          table = updated.table();
        } catch (InputException refused) {
          if (refused.getMessage().endsWith("is not supported")) {
            return refused.getMessage().replaceFirst(".*?: .*?: (.*) is not supported", "$1");
          }
          failure = refused;
        }
      } else if (text.contains("should be raised")) {
        assertThat(failure).as("an error").isNotNull();
      } else if (failure != null) {
        throw failure;
      } else if (text.contains("parameters")) {
        step.table().forEach(row -> parameters.put(row.get(0), Cypher.literal(row.get(1))));
      } else if (text.contains("side effects")) {
        assertThat(effects(before, graph))
            .isEqualTo(
                step.table().stream()
                    .collect(
                        Collectors.toMap(row -> row.get(0), row -> Integer.valueOf(row.get(1)))));
      } else if (text.contains("be empty")) {
        assertThat(table.map(Multirelation::size).getOrElse(0)).isZero();
      } else if (text.contains("result should be")) {
        assertRows(table.get(), step.table(), text.contains("ignoring element order"));
      } else {
        assertThat(text).matches("Given (any|an empty) graph");
      }
    }
    return "passed";
  }

  private static void assertRows(
      Multirelation<Object> actual, List<List<String>> expected, boolean sortLists) {
    assertThat(actual.columns()).containsExactlyElementsOf(expected.get(0));
    UnaryOperator<String> normal =
        text ->
            normalise(
                    TOKEN
                        .matcher(text.replaceFirst("^<(.*)>$", "$1"))
                        .results()
                        .map(token -> token.group())
                        .iterator(),
                    sortLists)
                .toString();
    assertThat(
            Lists.transform(
                actual.rows(),
                row ->
                    row.map(cell -> normal.apply(CypherText.value(cell.getOrNull()))).toJavaList()))
        .containsExactlyInAnyOrderElementsOf(
            Lists.transform(
                expected.subList(1, expected.size()), row -> row.stream().map(normal).toList()));
  }

  /** The comma-separated parts up to a closing bracket, with labels and keys in order. */
  private static List<String> normalise(Iterator<String> tokens, boolean sortLists) {
    List<String> parts = new ArrayList<>(List.of(""));
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.matches("[]})]")) {
        break;
      }
      if (token.matches("[\\[{(]")) {
        List<String> inner = normalise(tokens, sortLists);
        token += token.equals("{") || sortLists ? inner.stream().sorted().toList() : inner;
      } else if (token.matches(":\\w.*")) {
        token = Splitter.on(':').splitToStream(token).sorted().collect(joining(":"));
      }
      if (token.equals(",")) {
        parts.add("");
      } else {
        parts.set(parts.size() - 1, Iterables.getLast(parts) + token.replace('"', '\''));
      }
    }
    return parts;
  }

  private static Map<String, Integer> effects(PropertyGraph before, PropertyGraph after) {
    Map<String, Integer> effects = new HashMap<>();
    Map.<String, Function<PropertyGraph, Iterable<?>>>of(
            "nodes",
            PropertyGraph::nodes,
            "relationships",
            PropertyGraph::edges,
            "labels",
            graph -> Lists.transform(graph.facts(PropertyGraph.LABEL), fact -> fact.get(1)),
            "properties",
            graph ->
                Iterables.concat(
                    graph.facts(PropertyGraph.NODE_PROPERTY),
                    graph.facts(PropertyGraph.EDGE_PROPERTY)))
        .forEach(
            (name, part) -> {
              Set<?> old = ImmutableSet.copyOf(part.apply(before));
              Set<?> now = ImmutableSet.copyOf(part.apply(after));
              effects.put("+" + name, Sets.difference(now, old).size());
              effects.put("-" + name, Sets.difference(old, now).size());
            });
    return Maps.filterValues(effects, count -> count > 0);
  }
}
