package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.models.DataModel;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class InstalledModelsTest extends WithFiles {
  @Test
  void aPlugInJarAddsAModel() throws IOException {
    Path classes =
        Files.createDirectories(folder.resolve("classes/META-INF/services"))
            .getParent()
            .getParent();
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.writeString(
        classes.resolve("META-INF/services/" + DataModel.class.getName()),
        "dev.poim.examples.PetriNets");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    Shared.checkout() + "/examples/src/main/java/dev/poim/examples/PetriNets.java"))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    plugins + "/petri.jar",
                    "-C",
                    classes.toString(),
                    "."))
        .isZero();

    assertThat(poim("models").output())
        .contains("triple graphs", "propertyGraphs")
        .doesNotContain("petri");
    assertThat(poim("models", "--plugins", plugins).output()).contains("petri\n  Place(Place)");
    assertThat(
            poim(
                    "query",
                    "--plugins",
                    plugins,
                    "--data",
                    DATA.resolve("light.petri"),
                    "-e",
                    "match { Token(t, p) input(p, go) } create { Transition(go) }")
                .output())
        .isEqualTo("model petri\nTransition(go)\n");
    poim(
            "update",
            "--plugins",
            plugins,
            "--data",
            DATA.resolve("light.petri"),
            "--query",
            DATA.resolve("fire.rule"),
            "--output",
            folder.resolve("next.petri"))
        .output();
    assertThat(folder.resolve("next.petri"))
        .content()
        .contains("Token(_0, green)")
        .doesNotContain("lamp");
    poim("core", folder.resolve("next.petri")).assertFails(2, "petri", "--plugins");
    file("plugins/broken.jar", "no zip");
    poim("models", "--plugins", plugins).assertFails(2, "broken.jar");
  }

  @Test
  void aMissingPlugInIsSuspected() throws IOException {
    poim("convert", "--data", file("a.nfa", "initial(a)")).assertFails(2, "--plugins");
    assertThat(poim("models", "--plugins", folder).err()).contains("adds no model");
  }
}
