package dev.poim.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependency directions of docs/architecture.md. */
class ArchitectureTest {
  private static final String TESTS =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(TESTS))
          .importPackages("dev.poim");
  private static final List<String> EVERYWHERE =
      List.of(
          "java..", "io.vavr..", "com.google.common..", "org.jspecify..", "dev.poim.category..");

  @ParameterizedTest
  @CsvSource({
    "category, ''",
    "laws, ''",
    "rules, ''",
    "structures, it.unimi.dsi.fastutil.. org.apache.commons.compress.. javax.xml.. org.xml.sax..",
    "triples, dev.poim.structures dev.poim.structures.models",
    "sparql, dev.poim.structures dev.poim.structures.internal.algebra dev.poim.structures.io dev.poim.structures.internal.files dev.poim.triples dev.poim.rules.. org.apache.jena.. org.apache.commons.io.. com.apicatalog.. jakarta.json.. javax.xml..",
    "properties, dev.poim.structures dev.poim.structures.models",
    "systems, dev.poim.structures dev.poim.structures.io dev.poim.structures.migration dev.poim.structures.models dev.poim.structures.internal.text dev.poim.rules..",
    "cypher, dev.poim.structures dev.poim.structures.internal.algebra dev.poim.structures.io dev.poim.structures.internal.files dev.poim.structures.models dev.poim.properties dev.poim.triples dev.poim.rules.. org.neo4j.cypher.internal.parser.. org.antlr.. org.apache.commons.csv javax.xml..",
    "grammars, dev.poim.systems dev.poim.structures.io dev.poim.structures.internal.files javax.xml..",
    "diagrams, dev.poim.systems dev.poim.structures.models dev.poim.structures dev.poim.structures.io dev.poim.structures.internal.files dev.poim.rules.. org.eclipse..",
    "cli, dev.poim.* dev.poim.structures.io dev.poim.structures.internal.files dev.poim.structures.migration dev.poim.structures.models dev.poim.rules.. picocli.. me.tongfei.."
  })
  void aModuleUsesOnlyWhatItMay(String module, String allowed) {
    String own = "dev.poim." + module + "..";
    // Primitives and their arrays are in the package with no name.
    String[] packages =
        Streams.concat(
                EVERYWHERE.stream(), Stream.of(own, ""), Splitter.on(' ').splitToStream(allowed))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  @Test
  void noLibraryExitsTheJvmOrPrints() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Main")
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(PRODUCT);
  }
}
