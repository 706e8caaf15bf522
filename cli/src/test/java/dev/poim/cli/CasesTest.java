package dev.poim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.poim.testing.Shared;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every case of some files of {@code ../shared/cases}. */
class CasesTest {
  private static final String PREFIXES =
      """
      PREFIX : <http://example.org/>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      """;

  @TestFactory
  Stream<DynamicNode> everyCase(@TempDir Path folder) {
    return Stream.of("algebra", "cypher", "faults", "files", "sparql", "systems")
        .map(name -> dynamicContainer(name, cases(name + ".txt", folder)));
  }

  private static Stream<DynamicTest> cases(String file, Path folder) {
    List<String> cases =
        Splitter.on("\n== ").splitToList(contentOf(Shared.path("cases/" + file).toFile(), UTF_8));
    assertThat(cases).hasSizeGreaterThan(1);
    return cases.stream()
        .skip(1)
        .map(
            text ->
                dynamicTest(
                    text.lines().findFirst().orElseThrow(),
                    () -> check(text, Files.createTempDirectory(folder, "case"))));
  }

  private static void check(String text, Path folder) throws IOException {
    Map<String, String> parts = new HashMap<>();
    for (String part : Iterables.skip(Splitter.on("\n-- ").split(text), 1)) {
      String name = part.lines().findFirst().orElseThrow();
      parts.put(name, part.substring(name.length()).strip());
      Files.writeString(
          folder.resolve(name),
          (name.matches(".*\\.(ttl|rq|ru)") ? PREFIXES : "") + parts.get(name));
    }
    Run last =
        Vector.ofAll(parts.get("run").lines())
            .map(
                call ->
                    Run.poim(
                        Splitter.on(' ')
                            .splitToStream(call)
                            .map(word -> word.contains(".") ? folder.resolve(word) : word)
                            .toArray()))
            .last();
    assertThat(last.exit())
        .as(last.err())
        .isEqualTo(Integer.parseInt(parts.getOrDefault("exit", "0")));
    assertThat(last.err()).contains(parts.getOrDefault("stderr", ""));
    parts
        .getOrDefault("lines", "")
        .lines()
        .forEach(line -> assertThat(last.out().lines()).contains(line));
    parts.getOrDefault("holds", "").lines().forEach(line -> assertThat(last.out()).contains(line));
    parts
        .getOrDefault("lacks", "")
        .lines()
        .forEach(line -> assertThat(last.out()).doesNotContain(line));
    if (parts.containsKey("expect.ttl")) {
      assertThat(
              RDFParser.fromString(last.out(), Lang.TURTLE)
                  .toGraph()
                  .isIsomorphicWith(RDFParser.source(folder.resolve("expect.ttl")).toGraph()))
          .as(last.out())
          .isTrue();
    }
    if (parts.containsKey("expect.csv")) {
      assertThat(last.out().lines())
          .containsExactlyInAnyOrderElementsOf(parts.get("expect.csv").lines().toList());
    }
  }
}
