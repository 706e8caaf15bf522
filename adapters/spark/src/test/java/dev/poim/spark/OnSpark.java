package dev.poim.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One local session for all the tests. It ends with the JVM. */
abstract class OnSpark {
  static final StructureCategory<Term, TripleGraph<Term>> TRIPLES = TripleGraphs.queries();
  static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2,3]")
            .config(
                Map.<String, Object>of(
                    "spark.driver.host",
                    "127.0.0.1",
                    "spark.driver.bindAddress",
                    "127.0.0.1",
                    "spark.ui.enabled",
                    false,
                    "spark.sql.shuffle.partitions",
                    2,
                    "spark.sql.codegen.wholeStage",
                    false,
                    "spark.sql.adaptive.enabled",
                    false))
            .getOrCreate();
  }

  static <A, S extends Structure<A>> void assertAlike(
      StructureCategory<A, S> category, S actual, S expected, String context) {
    assertThat(category.isomorphism(actual, expected).swap().toJavaOptional())
        .as(context)
        .isEmpty();
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  static String parts(Path output) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(output)) {
      for (Path part :
          files.filter(file -> file.getFileName().toString().startsWith("part")).toList()) {
        all.append(Files.readString(part));
      }
    }
    return all.toString();
  }
}
