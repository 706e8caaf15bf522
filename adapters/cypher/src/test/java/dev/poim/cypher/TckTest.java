package dev.poim.cypher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultiset;
import com.google.common.io.Resources;
import dev.poim.category.ObstructedException;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The whole openCypher TCK. Where a scenario expects an error, any error will do, but one that it
 * expects at compile time must come before the query runs.
 */
class TckTest {
  private static final String PASSED = "passed";

  @Test
  void eachScenarioPassesOrIsRefusedByName() throws IOException {
    Multiset<String> outcomes = TreeMultiset.create();
    List<String> wrong = new ArrayList<>();
    URL graphs = Resources.getResource("graphs/binary-tree-1/binary-tree-1.cypher");
    try (FileSystem jar =
            FileSystems.newFileSystem(
                Path.of(((JarURLConnection) graphs.openConnection()).getJarFile().getName()));
        Stream<Path> files = Files.walk(jar.getPath("features"))) {
      for (Path feature :
          files.filter(file -> file.toString().endsWith(".feature")).sorted().toList()) {
        for (TckScenario scenario : TckScenario.of(feature.toString(), Files.readString(feature))) {
          try {
            outcomes.add(run(scenario));
          } catch (AssertionError | RuntimeException failure) {
            wrong.add(scenario.name() + ": " + failure);
          }
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(outcomes).hasSize(3_897);
    assertThat(outcomes.toString())
        .isEqualTo("[CALL x 52, passed x 2850, the function foo(), times and durations x 994]");
  }

  /** Gives the name of what is refused, unless the scenario passes. */
  private static String run(TckScenario scenario) throws IOException {
    PropertyGraph graph = CypherScripts.parse("");
    PropertyGraph before = graph;
    Map<String, Object> parameters = new HashMap<>();
    Option<Multirelation<Object>> table = Option.none();
    RuntimeException failure = null;
    boolean compiled = false;
    for (TckScenario.Step step : scenario.steps()) {
      String text = step.text();
      if (text.contains("execut")) {
        assertThat(failure).isNull();
        try {
          compiled = false;
          CypherQuery query = Cypher.query(step.block().toString(), parameters);
          compiled = true;
          var updated = query.update(graph);
          before = graph;
          graph = updated.graph();
          table = updated.table();
        } catch (InputException | ObstructedException refused) {
          if (refused.getMessage().endsWith("is not supported")) {
            String what =
                refused.getMessage().replaceFirst(".*?: .*?: (.*) is not supported", "$1");
            return what.matches(
                    "the function (\\w*time|duration|date\\.(realtime|statement|transaction))\\b.*")
                ? "times and durations"
                : what;
          }
          failure = refused;
        }
      } else if (text.contains("should be raised")) {
        assertThat(failure).as("an error").isNotNull();
        assertThat(compiled && text.contains("compile time")).as("too late: " + failure).isFalse();
        failure = null;
      } else if (failure != null) {
        throw failure;
      } else if (text.contains("parameters")) {
        step.table().forEach(row -> parameters.put(row.get(0), TckValues.parse(row.get(1))));
      } else if (text.contains("side effects")) {
        Map<String, Integer> expected = new HashMap<>();
        step.table().forEach(row -> expected.put(row.get(0), Integer.valueOf(row.get(1))));
        assertThat(effects(before, graph))
            .isEqualTo(Maps.filterValues(expected, count -> count > 0));
      } else if (text.contains("be empty")) {
        assertThat(table.map(Multirelation::size).getOrElse(0)).isZero();
      } else if (text.contains("result should be")) {
        assertRows(table.get(), step);
      } else if (text.contains("binary-tree")) {
        String name = text.replaceFirst("Given the (.*) graph", "graphs/$1/$1.cypher");
        graph = CypherScripts.parse(Resources.toString(Resources.getResource(name), UTF_8));
      } else {
        assertThat(text).matches("Given (any|an empty) graph|And there exists a procedure.*");
      }
    }
    assertThat(failure).isNull();
    return PASSED;
  }

  private static void assertRows(Multirelation<Object> table, TckScenario.Step step) {
    assertThat(table.columns()).containsExactlyElementsOf(step.table().get(0));
    boolean sortLists = step.text().contains("ignoring element order");
    List<List<String>> actual =
        Lists.transform(
            table.rows(),
            row -> row.map(cell -> TckValues.spell(cell.getOrNull(), sortLists)).toJavaList());
    List<List<String>> expected =
        step.table().stream()
            .skip(1)
            .map(
                row ->
                    row.stream()
                        .map(cell -> TckValues.spell(TckValues.parse(cell), sortLists))
                        .toList())
            .toList();
    if (step.text().contains("in order")) {
      assertThat(actual).containsExactlyElementsOf(expected);
    } else {
      assertThat(actual).containsExactlyInAnyOrderElementsOf(expected);
    }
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
