package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Choices;
import dev.poim.category.Samples;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.testing.Shared;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;

class LawsCommandTest extends WithFiles {
  @Test
  void trueModelsOfEveryKindObeyAllTheLaws() {
    Run run =
        poim(
            "laws",
            Shared.checkout().resolve("cli/src/test/resources/systems/models.poim"),
            "--tries",
            4);
    assertThat(run.output().lines())
        .contains(
            "model simplicial",
            "model propertyGraphs",
            "  pushout complement: its square is a pushout: holds")
        .allMatch(line -> line.startsWith("model ") || line.endsWith(": holds"));
    assertThat(run.err()).isEmpty();
  }

  /** Its samples know no morphism at all. */
  public static final class Forgetful implements DataModel {
    @Override
    public Signature signature() {
      return Signature.builder("forgetful").sort("N").build();
    }

    @Override
    public Samples<Structure<Element>, Homomorphism<Element>> samples() {
      var honest = DataModel.super.samples();
      return new Samples<>() {
        @Override
        public Structure<Element> object(Choices choices) {
          return honest.object(choices);
        }

        @Override
        public Homomorphism<Element> extension(Structure<Element> object, Choices choices) {
          return honest.extension(object, choices);
        }

        @Override
        public Seq<Homomorphism<Element>> morphisms(
            Structure<Element> source, Structure<Element> target) {
          return Vector.empty();
        }
      };
    }
  }

  @Test
  void aBrokenLawGivesItsSmallestCounterexample() throws IOException {
    Path jar = folder.resolve("forgetful.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + DataModel.class.getName()));
      out.write(Forgetful.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    Run run = poim("laws", file("m.poim", "model forgetful"), "--plugins", jar, "--tries", 2);
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out().lines())
        .containsSubsequence("  category: identities change nothing: fails", "    A = {}");
  }

  @Test
  void aFaultyFileOrOptionIsNamed() throws IOException {
    poim("laws", file("m.poim", "model m { sort E(src: W) }"))
        .assertFails(2, "m.poim", "line 1", "W");
    poim("laws", file("n.poim", "model m { sort V }"), "--tries", 0).assertFails(2, "--tries");
  }
}
